package dev.composedforms.internal.jpa;

import dev.composedforms.Saveable;
import dev.composedforms.internal.jpa.mapping.PropertyRole;
import dev.composedforms.internal.reflection.ClientProxies;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.Types;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form's way to JPA: its own entity managers, else the enclosing form's, else the default. */
public final class EntityManagerLookup {
  private final Object form;
  private final List<Field> fields;
  private final PersistenceUnits units;
  private final ClientProxies proxies;
  private final @Nullable JpaContext[] own;
  private @Nullable EntityManagerLookup enclosing;
  private @Nullable JpaContext fallback;

  public EntityManagerLookup(
      Object form, List<Field> entityManagers, PersistenceUnits units, ClientProxies proxies) {
    this.form = form;
    this.fields = entityManagers;
    this.units = units;
    this.proxies = proxies;
    own = new JpaContext[fields.size()];
  }

  public void nestIn(@Nullable EntityManagerLookup outer) {
    enclosing = outer;
  }

  /** The context that saves this object; null if it is no entity of any that the form can reach. */
  public @Nullable JpaContext contextOf(Object object) {
    return contextOfClass(object.getClass());
  }

  public @Nullable JpaContext contextOfClass(Class<?> type) {
    for (int i = 0; i < own.length; i++) {
      JpaContext context = own(i);
      if (context != null && context.mapping.find(type) != null) {
        return context;
      }
    }
    if (enclosing != null) {
      return enclosing.contextOfClass(type);
    }
    JpaContext context = fallback();
    return context != null && context.mapping.find(type) != null ? context : null;
  }

  /** The contexts that the form's own code is likely to use, whether or not it has entities. */
  public List<JpaContext> contexts() {
    List<JpaContext> contexts = new ArrayList<>(own.length);
    for (int i = 0; i < own.length; i++) {
      JpaContext context = own(i);
      if (context != null) {
        contexts.add(context);
      }
    }
    return !contexts.isEmpty() || enclosing != null
        ? contexts
        : Stream.ofNullable(fallback()).toList();
  }

  /** The first context that the form can reach; null if there is none. */
  public @Nullable JpaContext first() {
    List<JpaContext> contexts = contexts();
    return !contexts.isEmpty() ? contexts.get(0) : enclosing == null ? null : enclosing.first();
  }

  private @Nullable JpaContext own(int index) {
    JpaContext context = own[index];
    Object em = Reflection.read(fields.get(index), form);
    if (context == null || context.em != em) {
      context = em instanceof EntityManager present ? units.open(present, fields.get(index)) : null;
      own[index] = context;
    }
    return context;
  }

  private @Nullable JpaContext fallback() {
    if (fallback == null) {
      fallback = units.openDefault();
    }
    return fallback;
  }

  /**
   * A context that can answer questions about the object, though it may not be the one to save it.
   */
  public @Nullable JpaContext anyContextOf(Object object) {
    return anyContextOfClass(object.getClass());
  }

  public @Nullable JpaContext anyContextOfClass(Class<?> type) {
    JpaContext context = contextOfClass(type);
    return context != null
        ? context
        : units.shared().stream()
            .filter(each -> each.mapping.find(type) != null)
            .findFirst()
            .orElse(null);
  }

  /** Whether the object is an entity, as far as can be told here. */
  public boolean isEntity(Object object) {
    return anyContextOf(object) != null
        || !units.annotatedKeys(Types.declared(object.getClass())).isEmpty();
  }

  public boolean isEmbeddable(Object object) {
    return object.getClass().isAnnotationPresent(Embeddable.class);
  }

  /** The entity behind a loaded proxy, or the Saveable bean behind one; anything else as it is. */
  public Object unproxy(Object object) {
    JpaContext context = anyContextOf(object);
    if (context == null) {
      return object instanceof Saveable saveable ? proxies.unwrap(saveable) : object;
    }
    return context.mapping.unproxy(object);
  }

  public PropertyRole role(Object object, Property property) {
    JpaContext context = anyContextOf(object);
    return context == null
        ? PropertyRole.of(property)
        : context.mapping.typeOf(object).role(property.name());
  }

  public @Nullable Object id(Object entity) {
    JpaContext context = anyContextOf(entity);
    return context != null
        ? context.mapping.id(entity)
        : annotated(entity, role -> role != PropertyRole.VERSION);
  }

  /**
   * Whether an entity that no context knows has a generated id or a version, by its annotations.
   */
  public boolean looksStored(Object entity) {
    return annotated(entity, role -> role != PropertyRole.NATURAL_ID) != null;
  }

  private @Nullable Object annotated(Object entity, Predicate<PropertyRole> wanted) {
    for (Property key : units.annotatedKeys(Types.declared(entity.getClass()))) {
      Object value = wanted.test(PropertyRole.of(key)) ? key.get(entity) : null;
      boolean zero =
          Types.raw(key.type()).isPrimitive()
              && value instanceof Number number
              && number.longValue() == 0;
      if (value != null && !zero) {
        return value;
      }
    }
    return null;
  }
}
