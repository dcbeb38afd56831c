package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Calls;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls a public method that an object may or may not have. No method or no object gives null. */
final class Asking {
  // A failed look-up is an exception, and slow. The maps hold nothing of this class loader's.
  private static final ClassValue<Map<String, Optional<Method>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Optional<Method>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Asking() {}

  static boolean answers(@Nullable Object target, String name) {
    return method(target, name) != null;
  }

  static @Nullable Object ask(@Nullable Object target, String name) {
    Method method = method(target, name);
    return target == null || method == null ? null : Calls.call(method, target);
  }

  static @Nullable Object ask(
      @Nullable Object target, String name, Class<?> type, @Nullable Object argument) {
    Method method = method(target, name, type);
    return target == null || method == null ? null : Calls.call(method, target, argument);
  }

  private static @Nullable Method method(
      @Nullable Object target, String name, Class<?>... parameters) {
    return target == null
        ? null
        : METHODS
            .get(target.getClass())
            .computeIfAbsent(name, unused -> find(target.getClass(), name, parameters))
            .orElse(null);
  }

  private static Optional<Method> find(Class<?> type, String name, Class<?>[] parameters) {
    try {
      return Optional.of(type.getMethod(name, parameters)).filter(Method::trySetAccessible);
    } catch (NoSuchMethodException otherProvider) {
      return Optional.empty();
    }
  }
}
