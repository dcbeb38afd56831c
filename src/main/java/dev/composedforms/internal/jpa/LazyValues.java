package dev.composedforms.internal.jpa;

import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads what may be lazy and detached. Such a value cannot have been changed, so a form does
 * without it. Any other failure of a read comes through.
 */
public final class LazyValues {

  private LazyValues() {}

  /** The size of a list; negative if it can no longer be loaded. */
  public static int sizeOf(List<?> list) {
    try {
      return list.size();
    } catch (RuntimeException failure) {
      passOnUnlessDetached(failure);
      return -1;
    }
  }

  /** The elements of a list, nulls included; none for anything else. */
  public static Object[] elementsOf(@Nullable Object list) {
    return list instanceof List<?> all && sizeOf(all) > 0 ? all.toArray() : new Object[0];
  }

  /**
   * The rows of a list, without its nulls. It has none if it is lazy and can no longer be loaded: a
   * save tells of that.
   */
  public static List<Object> rowsOf(@Nullable Object list) {
    List<Object> rows = new ArrayList<>(Arrays.asList(elementsOf(list)));
    rows.removeIf(Objects::isNull);
    return rows;
  }

  /** The value as it is now. A setter may well refill the collection that the getter returned. */
  public static @Nullable Object unshared(Supplier<@Nullable Object> getter) {
    try {
      return copyOf(getter.get());
    } catch (RuntimeException failure) {
      passOnUnlessDetached(failure);
      return null;
    }
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    if (value == null || BasicValues.isSimple(value)) {
      return value;
    }
    return value instanceof Set<?> set
        ? new LinkedHashSet<>(set)
        : value instanceof List<?> list ? new ArrayList<>(list) : value;
  }

  /** Whether the value can be had, and is null. */
  public static boolean isNull(Supplier<@Nullable Object> getter) {
    try {
      return getter.get() == null;
    } catch (RuntimeException failure) {
      passOnUnlessDetached(failure);
      return false;
    }
  }

  private static void passOnUnlessDetached(RuntimeException failure) {
    if (!JpaProvider.isDetachedAccess(failure)) {
      throw failure;
    }
  }
}
