package dev.composedforms.testing.se;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import jakarta.persistence.TransactionRequiredException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Set;

/**
 * A container-managed entity manager: one persistence context for each transaction, and outside a
 * transaction one for each call, so that what it reads is detached.
 */
final class TransactionScopedEntityManager {

  private static final Set<String> NEED_A_TRANSACTION =
      Set.of("persist", "merge", "remove", "refresh", "flush", "lock", "joinTransaction");

  private final EntityManagerFactory factory;
  private final TransactionSynchronizationRegistry registry = Narayana.registry();

  private TransactionScopedEntityManager(EntityManagerFactory factory) {
    this.factory = factory;
  }

  static EntityManager of(EntityManagerFactory factory) {
    return Proxies.of(EntityManager.class, new TransactionScopedEntityManager(factory)::handle);
  }

  private Object handle(Proxies.Call call) throws Throwable {
    if (call.name().equals("close") || call.name().equals("getTransaction")) {
      throw new IllegalStateException("Not on a container-managed entity manager: " + call.name());
    }
    EntityManager current = ofThisTransaction();
    return current == null ? handleAlone(call) : call.passTo(current);
  }

  private EntityManager ofThisTransaction() {
    int status = registry.getTransactionStatus();
    if (status != Status.STATUS_ACTIVE && status != Status.STATUS_MARKED_ROLLBACK) {
      return null;
    }
    EntityManager current = (EntityManager) registry.getResource(this);
    // Narayana takes no new synchronization in a doomed transaction.
    if (current == null && status == Status.STATUS_ACTIVE) {
      // Registered before the provider's, it is called after it: Narayana goes in reverse.
      Closing closing = new Closing();
      registry.registerInterposedSynchronization(closing);
      current = factory.createEntityManager();
      closing.entityManager = current;
      registry.putResource(this, current);
    }
    return current;
  }

  private Object handleAlone(Proxies.Call call) throws Throwable {
    if (NEED_A_TRANSACTION.contains(call.name())) {
      throw new TransactionRequiredException(call.name() + " needs an active transaction");
    }
    EntityManager temporary = factory.createEntityManager();
    if (Query.class.isAssignableFrom(call.returnType())) {
      return detaching(call.returnType(), call.passTo(temporary), temporary);
    }
    try (temporary) {
      return call.passTo(temporary);
    }
  }

  /** A query may be run again, so its entity manager is cleared instead of closed. */
  private static Object detaching(Class<?> type, Object query, EntityManager temporary) {
    return Proxies.of(
        type,
        call -> {
          try {
            return call.name().equals("getResultStream")
                ? ((Query) query).getResultList().stream()
                : call.passTo(query);
          } finally {
            temporary.clear();
          }
        });
  }

  private static final class Closing implements Synchronization {

    private volatile EntityManager entityManager;

    @Override
    public void beforeCompletion() {}

    @Override
    public void afterCompletion(int status) {
      if (entityManager != null) {
        entityManager.close();
      }
    }
  }
}
