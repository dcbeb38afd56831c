package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.internal.reflection.Reflection;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares and copies the values of single columns. */
@SuppressWarnings("JavaUtilDate") // entities have them, and java.sql.Date refuses toInstant
public final class BasicValues {

  private static final Duration MICROSECOND = Duration.ofNanos(1000);

  private BasicValues() {}

  /**
   * Whether two values are the same to a user: 1.5 is 1.50, a Date may equal a Timestamp, and what
   * no database keeps of a nanosecond stamp does not count. An object of the application's that has
   * no {@code equals}, as one that is stored as JSON, goes by its fields.
   */
  public static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one == other || one == null) {
      return one == other;
    }
    return isSimple(one) ? one.equals(other) : new DeepEquality(object -> null).same(one, other);
  }

  /**
   * Whether it is of one of the commonest classes, which cannot change and whose {@code equals}
   * does. Such a value is spared the tests for interfaces, which are slow when they fail.
   */
  public static boolean isSimple(Object value) {
    return value instanceof String
        || value instanceof Long
        || value instanceof Integer
        || value instanceof Boolean;
  }

  static boolean samePlainValue(Object one, Object other) {
    if (Objects.deepEquals(one, other)) {
      return true;
    }
    Duration gap = gap(one, other);
    return gap != null
        ? gap.compareTo(MICROSECOND) < 0
        : Objects.equals(comparable(one), comparable(other));
  }

  static boolean isApplicationClass(Class<?> type) {
    return !type.getName().startsWith("java.")
        && !type.isArray()
        && !type.isPrimitive()
        && !Enum.class.isAssignableFrom(type);
  }

  /** How far apart two points in time are; null for other values. */
  private static @Nullable Duration gap(Object one, Object other) {
    return comparable(one) instanceof Temporal a
            && comparable(other) instanceof Temporal b
            && a.getClass() == b.getClass()
            && a.isSupported(ChronoUnit.NANOS)
            && (!(a instanceof OffsetDateTime at)
                || at.getOffset().equals(((OffsetDateTime) b).getOffset()))
            && (!(a instanceof ZonedDateTime in)
                || in.getZone().equals(((ZonedDateTime) b).getZone()))
        ? Duration.between(a, b).abs()
        : null;
  }

  /** The value in a form whose {@code equals} does not mind scale or the class of a date. */
  public static @Nullable Object comparable(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros();
    } else if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    } else if (value instanceof Timestamp exact) {
      return exact.toInstant();
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant();
    }
    return value instanceof Date date ? Instant.ofEpochMilli(date.getTime()) : value;
  }

  /** What is equal for values that are the same, and for some more: it ignores unknown classes. */
  public static Object hashable(Object value) {
    return isApplicationClass(value.getClass()) && !(value instanceof Date)
        ? value.getClass()
        : Objects.requireNonNull(comparable(value));
  }

  /** A copy of a value that can be cloned; any other value as it is. */
  public static @Nullable Object copy(@Nullable Object value) {
    if (value == null || isSimple(value) || !(value instanceof Cloneable)) {
      return value;
    } else if (value.getClass().isArray()) {
      Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
      System.arraycopy(value, 0, copy, 0, Array.getLength(value));
      return copy;
    }
    try {
      Method clone = value.getClass().getMethod("clone");
      return clone.trySetAccessible() ? Reflection.call(clone, value) : value;
    } catch (NoSuchMethodException notPublic) {
      return value;
    }
  }
}
