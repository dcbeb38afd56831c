package dev.composedforms.testing;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A test that is written once and runs on Weld SE, WildFly and Payara.
 *
 * <p>Each test starts with its {@code @Inject} fields set, empty tables, an empty journal, fresh
 * request, conversation and session contexts, and English (US) as the default locale. A transaction
 * that it leaves open is rolled back.
 */
@ExtendWith(BehaviourExtension.class)
public abstract class Behaviour {

  @Inject protected Database database;
  @Inject protected Transactions transactions;
  @Inject protected EntityManager em;
  @Inject protected Journal journal;

  @Inject private Instance<Object> beans;

  /** Looks a bean up anew, so a dependent one is a new object each time. */
  protected <T> T bean(Class<T> type) {
    return beans.select(type).get();
  }

  /** Empties the tables, the shared cache and the journal, for a test that runs many rounds. */
  protected void startAfresh() {
    BehaviourExtension.forgetEarlierWork();
  }
}
