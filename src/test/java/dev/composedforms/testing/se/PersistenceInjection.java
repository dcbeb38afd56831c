package dev.composedforms.testing.se;

import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceContextType;
import java.util.function.Supplier;
import org.jboss.weld.injection.spi.JpaInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;
import org.jboss.weld.injection.spi.helpers.SimpleResourceReference;

/**
 * Fills {@code @PersistenceContext} and {@code @PersistenceUnit} fields. They get the beans' client
 * proxies, which can be serialized, as a server's references can.
 */
record PersistenceInjection(Supplier<Instance<Object>> beans) implements JpaInjectionServices {

  @Override
  public ResourceReferenceFactory<EntityManager> registerPersistenceContextInjectionPoint(
      InjectionPoint point) {
    PersistenceContext context = point.getAnnotated().getAnnotation(PersistenceContext.class);
    if (context != null && context.type() == PersistenceContextType.EXTENDED) {
      throw new IllegalStateException("An extended persistence context needs a server: " + point);
    }
    return reference(EntityManager.class);
  }

  @Override
  public ResourceReferenceFactory<EntityManagerFactory> registerPersistenceUnitInjectionPoint(
      InjectionPoint point) {
    return reference(EntityManagerFactory.class);
  }

  @Override
  public void cleanup() {}

  private <T> ResourceReferenceFactory<T> reference(Class<T> type) {
    return () -> new SimpleResourceReference<>(beans.get().select(type).get());
  }
}
