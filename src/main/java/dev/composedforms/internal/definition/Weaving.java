package dev.composedforms.internal.definition;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The accessors that EclipseLink and Hibernate weave into entity classes. Reflection on the field
 * itself would pass by their lazy loading and change tracking, and a change would never be stored.
 */
public final class Weaving {
  private Weaving() {}

  /** Whether a provider has woven this class. */
  public static boolean isWoven(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).anyMatch(method -> added(method.getName()));
  }

  static boolean added(String memberName) {
    return memberName.startsWith("_persistence_") || memberName.startsWith("$$_hibernate_");
  }

  static @Nullable Method reader(Field field) {
    return accessor(field, "_persistence_get_", "$$_hibernate_read_");
  }

  static @Nullable Method writer(Field field) {
    return accessor(field, "_persistence_set_", "$$_hibernate_write_");
  }

  private static @Nullable Method accessor(Field field, String eclipseLink, String hibernate) {
    List<String> names = List.of(eclipseLink + field.getName(), hibernate + field.getName());
    return Stream.of(field.getDeclaringClass().getDeclaredMethods())
        .filter(method -> names.contains(method.getName()))
        .findFirst()
        .orElse(null);
  }
}
