package dev.composedforms.internal.conversion;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;

/** The classes behind a declared type. */
final class Types {

  private Types() {}

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return raw(parameterized.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof TypeVariable<?> variable) {
      return raw(variable.getBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    }
    return (Class<?>) type;
  }

  static Class<?> element(Type collection) {
    if (collection instanceof TypeVariable<?> variable) {
      return element(variable.getBounds()[0]);
    }
    return collection instanceof ParameterizedType parameterized
        ? raw(parameterized.getActualTypeArguments()[0])
        : Object.class;
  }
}
