package dev.composedforms.internal.reflection;

import dev.composedforms.FormException;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.PersistenceUtil;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named value of an object, reached through its accessors or else through its field. */
public sealed class Property permits EmbeddedProperty {
  private final String name;
  private final Type type;
  private final @Nullable Field field;
  private final @Nullable Method getter;
  private final @Nullable Method setter;
  private final boolean writable;
  private final boolean woven;

  private Property(
      String name,
      Type type,
      @Nullable Field field,
      @Nullable Method getter,
      @Nullable Method setter,
      boolean writable) {
    this.name = name;
    this.type = type;
    this.field = field;
    this.getter = getter;
    this.setter = setter;
    this.writable = writable;
    woven = field != null && Weaving.reader(field) != null;
    for (AccessibleObject member : new @Nullable AccessibleObject[] {field, getter, setter}) {
      if (member != null) {
        member.trySetAccessible();
      }
    }
  }

  /** One with the type and the annotations of another. */
  Property(String name, Property like, boolean writable) {
    this(name, like.type, like.field, like.getter, like.setter, writable);
  }

  /** The property as the application sees it: by its getter where it has one. */
  public static @Nullable Property find(Class<?> owner, String name) {
    Method getter = Accessors.getter(owner, name);
    if (getter == null) {
      return ofField(owner, name);
    }
    Method setter = Accessors.setter(owner, name, getter.getReturnType());
    Type type = Types.resolve(getter.getGenericReturnType(), owner);
    return new Property(name, type, field(owner, name), getter, setter, setter != null);
  }

  /** The property as JPA's field access sees it. */
  public static @Nullable Property ofField(Class<?> owner, String name) {
    Field field = field(owner, name);
    if (field == null) {
      return null;
    }
    Type type = Types.resolve(field.getGenericType(), owner);
    boolean writable = !Modifier.isFinal(field.getModifiers());
    return new Property(name, type, field, Weaving.reader(field), Weaving.writer(field), writable);
  }

  /** The names of a class's properties: fields as declared, then other getters by name. */
  public static List<String> names(Class<?> owner) {
    Set<String> names = new LinkedHashSet<>();
    for (Field field : Types.fields(owner)) {
      names.add(field.getName());
    }
    names.addAll(Accessors.readable(owner));
    return List.copyOf(names);
  }

  /** Whether other classes can change the property, by a setter or through its field. */
  public static boolean isSettable(Class<?> owner, String name) {
    Field field = field(owner, name);
    return field == null
        || (field.getModifiers() & (Modifier.PRIVATE | Modifier.FINAL)) == 0
        || Accessors.setter(owner, name, field.getType()) != null;
  }

  /** A subclass's field hides one of the same name. */
  private static @Nullable Field field(Class<?> owner, String name) {
    Field found = null;
    for (Field field : Types.fields(owner)) {
      found = field.getName().equals(name) ? field : found;
    }
    return found;
  }

  public String name() {
    return name;
  }

  /** The owner's own property that the value is in. That is this one, unless it is embedded. */
  public Property outermost() {
    return this;
  }

  public Type type() {
    return type;
  }

  public boolean writable() {
    return writable;
  }

  /** The annotations on the field and on the getter. */
  public Stream<Annotation> annotations() {
    return Stream.of(field, getter)
        .filter(Objects::nonNull)
        .flatMap(each -> Stream.of(each.getAnnotations()));
  }

  /**
   * Why it is read-only although its class has a setter, with the remedy; null if that is not so.
   */
  public @Nullable String setterMismatch() {
    Method unfit =
        writable || getter == null
            ? null
            : Accessors.anySetter(
                getter.getDeclaringClass(), name.substring(name.lastIndexOf('.') + 1));
    return unfit == null || getter == null
        ? null
        : "%1$s() returns %2$s, but %3$s takes %4$s. Give both one type, or add '%3$s(%2$s)'"
            .formatted(
                getter.getName(),
                getter.getReturnType().getSimpleName(),
                unfit.getName(),
                unfit.getParameterTypes()[0].getSimpleName());
  }

  /** That annotation on the field or on the getter. */
  public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
    A onField = field == null ? null : field.getAnnotation(kind);
    return onField != null || getter == null ? onField : getter.getAnnotation(kind);
  }

  public @Nullable Object get(Object owner) {
    return getter != null ? call(getter, owner) : peek(owner);
  }

  /** What the field holds, without loading anything; null where there is no field. */
  public @Nullable Object peek(Object owner) {
    return field == null ? null : Reflection.read(field, holder(field, owner));
  }

  /** Sets the field, which must be there, past the setter and any provider. */
  public void poke(Object owner, @Nullable Object value) {
    Reflection.write(Objects.requireNonNull(field), holder(field, owner), value);
  }

  /** Only a subclass can be a proxy, and that is much quicker to tell. */
  private static Object holder(Field field, Object owner) {
    return owner.getClass() == field.getDeclaringClass() ? owner : InterceptorProxies.target(owner);
  }

  /**
   * Whether it is null or an empty collection. It is false where that cannot be told without
   * loading, as for a woven or computed property.
   */
  public boolean isKnownToBeEmpty(Object owner) {
    return field != null && !woven && isEmpty(peek(owner)) && isEmpty(get(owner));
  }

  /** Any other collection may be a view of a lazy one. */
  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || ((value.getClass() == ArrayList.class || value.getClass() == HashSet.class)
            && ((Collection<?>) value).isEmpty());
  }

  public void set(Object owner, @Nullable Object value) {
    if (setter != null && woven && field != null && !field.getType().isPrimitive()) {
      setWoven(setter, field, owner, value);
    } else if (setter != null) {
      call(setter, owner, value);
    } else if (field != null) {
      Reflection.write(field, holder(field, owner), value);
    } else {
      throw new FormException(
          Types.name(owner.getClass()) + "." + name + " has no setter. Add one.");
    }
  }

  private static @Nullable Object call(Method accessor, Object owner) {
    return Modifier.isStatic(accessor.getModifiers())
        ? Reflection.call(accessor, owner, owner)
        : Reflection.call(accessor, owner);
  }

  private static void call(Method accessor, Object owner, @Nullable Object value) {
    if (Modifier.isStatic(accessor.getModifiers())) {
      Reflection.invoke(accessor, owner, new @Nullable Object[] {owner, value});
    } else {
      Reflection.call(accessor, owner, value);
    }
  }

  /**
   * Hibernate's enhanced setter calls {@code equals} on the old and the new value, which fails if
   * one is a detached reference that was never loaded. With no old value it does not ask.
   */
  private static void setWoven(Method setter, Field field, Object owner, @Nullable Object value) {
    Object old = Reflection.read(field, owner);
    try {
      call(setter, owner, value);
    } catch (PersistenceException failure) {
      PersistenceUtil util = Persistence.getPersistenceUtil();
      if (old == null || value == null || (util.isLoaded(old) && util.isLoaded(value))) {
        throw failure;
      }
      Reflection.write(field, owner, null);
      try {
        call(setter, owner, value);
      } catch (RuntimeException again) {
        Reflection.write(field, owner, old);
        throw again;
      }
    }
  }
}
