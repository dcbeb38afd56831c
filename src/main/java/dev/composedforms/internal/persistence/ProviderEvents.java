package dev.composedforms.internal.persistence;

import static dev.composedforms.internal.persistence.Asking.ask;

import jakarta.persistence.EntityManager;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Providers} that listens to EclipseLink's unit of work. Each method returns
 * what ends its arrangement, and does nothing on another provider.
 */
final class ProviderEvents {
  private ProviderEvents() {}

  /**
   * Runs the action just before EclipseLink writes for the commit. It cannot flush after that, but
   * would insert all rows of the transaction again.
   */
  static Runnable beforeCommit(EntityManager em, Runnable action) {
    return listen(em, "preCommitUnitOfWork", event -> action.run());
  }

  /** EclipseLink inserts in the order of a hash table, and IDENTITY ids would shuffle a list. */
  @SuppressWarnings("unchecked")
  static Runnable insertInOrder(EntityManager em, List<Object> entities) {
    IdentityHashMap<@Nullable Object, Integer> positions = new IdentityHashMap<>();
    entities.forEach(entity -> positions.put(entity, positions.size()));
    return listen(
        em,
        "postCalculateUnitOfWorkChangeSet",
        event -> {
          if (ask(
                  ask(event, "getProperty", String.class, "UnitOfWorkChangeSet"),
                  "getNewObjectChangeSets")
              instanceof Map<?, ?> byClass) {
            ((Map<?, Map<Object, Object>>) byClass)
                .replaceAll((type, inserts) -> new Ordered(inserts, positions));
          }
        });
  }

  /** EclipseLink's change sets of one class, which it inserts in the order of {@link #values}. */
  private static final class Ordered extends IdentityHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    private final transient IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();

    Ordered(Map<Object, Object> inserts, IdentityHashMap<@Nullable Object, Integer> byEntity) {
      inserts.forEach(
          (key, insert) -> {
            put(key, insert);
            positions.put(insert, byEntity.getOrDefault(ask(insert, "getUnitOfWorkClone"), -1));
          });
    }

    @Override
    public Collection<Object> values() {
      return super.values().stream()
          .sorted(Comparator.comparingInt(insert -> positions.getOrDefault(insert, -1)))
          .toList();
    }
  }

  private static Runnable listen(EntityManager em, String name, Consumer<Object> action) {
    Object events = ask(ask(em.getDelegate(), "getUnitOfWork"), "getEventManager");
    Class<?> type = events == null ? null : listenerType(events);
    if (type == null) {
      return () -> {};
    }
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getName().equals(name)) {
            action.accept(arguments[0]);
          }
          return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> null;
          };
        };
    Object listener = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    ask(events, "addListener", type, listener);
    return () -> ask(events, "removeListener", type, listener);
  }

  private static @Nullable Class<?> listenerType(Object events) {
    return Stream.of(events.getClass().getMethods())
        .filter(method -> method.getName().equals("addListener") && !method.isBridge())
        .findFirst()
        .map(method -> method.getParameterTypes()[0])
        .orElse(null);
  }
}
