package dev.composedforms.internal.definition;

import dev.composedforms.FormException;
import dev.composedforms.FormNotSavedException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reflection that lets the application's own exceptions through unchanged. */
public final class Calls {
  private static final Object[] NOTHING = {};

  private Calls() {}

  /** Calls a method that has no parameter. */
  public static @Nullable Object call(Method method, Object target) {
    return invoke(method, target, NOTHING);
  }

  /** Calls a method that has one parameter. */
  public static @Nullable Object call(Method method, Object target, @Nullable Object argument) {
    return invoke(method, target, new Object[] {argument});
  }

  private static @Nullable Object invoke(Method method, Object target, Object[] arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new FormNotSavedException(Faults.place(method) + " threw.", e.getCause());
    } catch (IllegalAccessException e) {
      throw closed(method, e);
    }
  }

  /** Reads a field. */
  public static @Nullable Object read(Field field, Object target) {
    try {
      return field.get(target);
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  /** Writes a field. */
  public static void write(Field field, Object target, @Nullable Object value) {
    try {
      field.set(target, value);
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  /** Makes an object with its constructor that has no parameter. */
  public static Object create(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new FormException(type.getName() + " needs a constructor without parameters.", e);
    }
  }

  private static FormException closed(Member member, Exception cause) {
    return new FormException(
        Faults.place(member) + " is not accessible. Open its package to dev.composedforms.", cause);
  }
}
