package dev.composedforms.server.deployed;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceUnit;

/**
 * Makes the unit {@code forms} the application's default, in place of the beans that Payara 7 adds.
 */
@Dependent
@Alternative
@Priority(1)
public class PersistenceBeans {

  @Produces
  @PersistenceContext(unitName = "forms")
  EntityManager entityManager;

  @Produces
  @PersistenceUnit(unitName = "forms")
  EntityManagerFactory factory;
}
