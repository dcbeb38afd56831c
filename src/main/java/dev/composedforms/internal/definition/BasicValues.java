package dev.composedforms.internal.definition;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares and copies the values of single columns. */
public final class BasicValues {
  private BasicValues() {}

  /** Whether two values are the same to a user: 1.5 is 1.50, and a Date may equal a Timestamp. */
  public static boolean same(@Nullable Object one, @Nullable Object other) {
    return Objects.deepEquals(one, other) || Objects.equals(comparable(one), comparable(other));
  }

  /** The value in a form whose {@code equals} does not mind scale or the class of a date. */
  @SuppressWarnings("JavaUtilDate") // entities have them, and java.sql.Date refuses toInstant
  public static @Nullable Object comparable(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros();
    } else if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    } else if (value instanceof Timestamp exact) {
      return exact.toInstant();
    }
    return value instanceof Date date ? Instant.ofEpochMilli(date.getTime()) : value;
  }

  /** A copy of a value that can be changed in place; any other value as it is. */
  public static @Nullable Object copy(@Nullable Object value) {
    if (!(value instanceof Cloneable)) {
      return value;
    } else if (value.getClass().isArray()) {
      Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
      System.arraycopy(value, 0, copy, 0, Array.getLength(value));
      return copy;
    }
    try {
      Method clone = value.getClass().getMethod("clone");
      return clone.trySetAccessible() ? Calls.call(clone, value) : value;
    } catch (NoSuchMethodException notPublic) {
      return value;
    }
  }
}
