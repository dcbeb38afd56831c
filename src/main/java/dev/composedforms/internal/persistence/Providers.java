package dev.composedforms.internal.persistence;

import static dev.composedforms.internal.persistence.Asking.answers;
import static dev.composedforms.internal.persistence.Asking.ask;

import dev.composedforms.internal.definition.Types;
import jakarta.persistence.EntityManager;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What portable JPA cannot do, by reflection on the API of Hibernate and EclipseLink. With any
 * other provider each method gives its neutral answer.
 */
final class Providers {
  private Providers() {}

  /** The entity behind a Hibernate proxy, whose own fields are all null. It must be loadable. */
  static Object unproxy(Object proxy) {
    Object entity = ask(ask(proxy, "getHibernateLazyInitializer"), "getImplementation");
    return entity == null ? proxy : entity;
  }

  /** The bean behind a client proxy of Weld's, whose own fields are empty; else the object. */
  static Object beanBehind(Object proxy) {
    boolean proxied = Types.declared(proxy.getClass()) != proxy.getClass();
    Object bean = proxied ? ask(ask(proxy, "getMetadata"), "getContextualInstance") : null;
    return bean == null ? proxy : bean;
  }

  /** EclipseLink's woven entities cache their key, and would be inserted under the old one. */
  static void forgetKey(Object entity) {
    ask(entity, "_persistence_setId", Object.class, null);
  }

  /**
   * EclipseLink's woven entities count a value that is changed and changed back as a change, and
   * get a new version. If the object is unchanged now, this returns what makes it count as that
   * again.
   */
  static Runnable unchangedMark(Object holder) {
    Object tracker = ask(holder, "_persistence_getPropertyChangeListener");
    return Boolean.FALSE.equals(ask(tracker, "hasChanges"))
        ? () -> ask(tracker, "clearChanges", boolean.class, true)
        : () -> {};
  }

  /**
   * Removes entities so that their deletes come before all other statements, with no flush.
   * Hibernate can do that only for leaves, which have no collection. Returns what gives the
   * provider its usual order back; null if it cannot, and nothing was removed.
   */
  static @Nullable Runnable deleteFirst(
      EntityManager em, Runnable remove, boolean leaves, List<Object> collections) {
    Object work = ask(em.getDelegate(), "getUnitOfWork");
    Object queue = leaves ? ask(em.getDelegate(), "getActionQueue") : null;
    if (ask(work, "shouldPerformDeletesFirst") instanceof Boolean before) {
      remove.run();
      ask(work, "setShouldPerformDeletesFirst", boolean.class, true);
      return () -> ask(work, "setShouldPerformDeletesFirst", boolean.class, before);
    } else if (answers(queue, "executeActions")) {
      remove.run();
      // Or the next flush would take them for orphans of these collections, and delete them again.
      for (Object collection : collections) {
        Object snapshot = ask(collection, "getStoredSnapshot");
        if (snapshot != null) {
          Part.elements(snapshot).removeIf(row -> row != null && !em.contains(row));
        }
      }
      ask(queue, "executeActions");
      return () -> {};
    }
    return null;
  }

  /** A woven list of EclipseLink's only notes what is added to it, until it is loaded. */
  static void loadDeferred(@Nullable Object collection) {
    if (Boolean.TRUE.equals(ask(collection, "hasDeferredChanges"))) {
      ask(collection, "size");
    }
  }

  /** What Hibernate throws for a version conflict where no flush translates it. */
  static boolean isStale(Throwable failure) {
    return Types.lineage(failure.getClass()).stream()
        .anyMatch(type -> type.getName().equals("org.hibernate.StaleStateException"));
  }

  /** Whether a collection is known to be as it was loaded. Only Hibernate's can tell. */
  static boolean isUntouched(@Nullable Object collection) {
    return answers(collection, "getStoredSnapshot")
        && Boolean.FALSE.equals(ask(collection, "isDirty"));
  }

  /** What a collection of Hibernate's held when it was loaded; nothing for any other. */
  static Collection<?> asLoaded(@Nullable Object collection) {
    return Part.elements(ask(collection, "getStoredSnapshot"));
  }

  /** EclipseLink lets its own exceptions out of queries and of persist. */
  static boolean threw(RuntimeException failure) {
    return failure.getClass().getName().startsWith("org.eclipse.persistence.");
  }

  /** The table in PostgreSQL's error report, which its text leaves out. */
  static @Nullable String table(SQLException failure) {
    return ask(ask(failure, "getServerErrorMessage"), "getTable") instanceof String table
        ? table
        : null;
  }
}
