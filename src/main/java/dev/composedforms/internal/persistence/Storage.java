package dev.composedforms.internal.persistence;

import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.definition.Types;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One form's way to JPA: its own entity managers, else the enclosing form's, else the default. */
public final class Storage {
  private final Object form;
  private final List<Field> fields;
  private final Origins origins;
  private final Units units;
  private final @Nullable Store[] own;
  private @Nullable Storage enclosing;
  private @Nullable Store fallback;

  public Storage(Object form, List<Field> entityManagers, Origins origins, Units units) {
    this.form = form;
    this.fields = entityManagers;
    this.origins = origins;
    this.units = units;
    own = new Store[fields.size()];
  }

  public void nestIn(@Nullable Storage outer) {
    enclosing = outer;
  }

  /** The store that saves this object; null if it is no entity of any that the form can reach. */
  public @Nullable Store storeOf(Object object) {
    for (int i = 0; i < own.length; i++) {
      Store store = own(i);
      if (store != null && store.knows(object)) {
        return store;
      }
    }
    if (enclosing != null) {
      return enclosing.storeOf(object);
    }
    Store store = fallback();
    return store != null && store.knows(object) ? store : null;
  }

  /** The stores that the form's own code is likely to use, whether or not it has entities. */
  public List<Store> stores() {
    List<Store> stores =
        IntStream.range(0, own.length).mapToObj(this::own).filter(Objects::nonNull).toList();
    return !stores.isEmpty() || enclosing != null ? stores : Stream.ofNullable(fallback()).toList();
  }

  private @Nullable Store own(int index) {
    Store store = own[index];
    Object em = Calls.read(fields.get(index), form);
    if (store == null || store.em != em) {
      store = em instanceof EntityManager present ? units.open(present, fields.get(index)) : null;
      own[index] = store;
    }
    return store;
  }

  private @Nullable Store fallback() {
    if (fallback == null) {
      fallback = units.openDefault();
    }
    return fallback;
  }

  /**
   * A store that can answer questions about the object, though it may not be the one to save it.
   */
  private @Nullable Store informant(Object object) {
    Store store = storeOf(object);
    return store != null
        ? store
        : units.shared().stream().filter(each -> each.knows(object)).findFirst().orElse(null);
  }

  /** Whether the object is an entity, as far as can be told here. */
  public boolean isEntity(Object object) {
    return informant(object) != null
        || !units.annotatedKeys(Types.declared(object.getClass())).isEmpty();
  }

  public boolean isEmbeddable(Object object) {
    return object.getClass().isAnnotationPresent(Embeddable.class);
  }

  /** Whether JPA would write a change of this entity unasked; null if there is no one to ask. */
  public @Nullable Boolean isManaged(Object entity) {
    Store store = informant(entity);
    return store == null ? null : store.manages(entity);
  }

  /** Whether the entity can be managed only inside a transaction. */
  public boolean isTransactionScoped(Object entity) {
    Store store = storeOf(entity);
    return store != null && store.transactionScoped;
  }

  /** The object to read and write: itself, or a loaded one in place of a dead reference. */
  public Object usable(Object object) {
    Store store = informant(object);
    return store != null && store.isDeadReference(object) ? store.real(object) : object;
  }

  /** The object that has the state in its own fields. */
  public Object real(Object object) {
    Store store = informant(object);
    return store == null ? object : store.real(object);
  }

  /**
   * The entity behind a proxy that is loaded, or the Saveable bean behind one; anything else as it
   * is.
   */
  public Object unproxy(Object object) {
    Store store = informant(object);
    if (store == null) {
      return object instanceof Saveable ? Providers.beanBehind(object) : object;
    }
    return store.model.isHollow(object) ? object : store.model.unproxy(object);
  }

  /** Whether the value is one of the entity's embeddables or collections. */
  public boolean isInside(Object value, Object entity) {
    Store store = informant(entity);
    return store != null
        && !store.model.isHollow(entity)
        && store.snapshot(store.model.unproxy(entity)).includes(value);
  }

  /** The loaded entities that this one refers to with a single association. */
  public List<Object> parents(Object entity) {
    Store store = informant(entity);
    return store == null ? List.of() : new Links(store.model).parents(store.real(entity));
  }

  public Role role(Object object, Property property) {
    Store store = informant(object);
    return store == null ? Role.of(property) : store.model.shapeOf(object).role(property.name());
  }

  public @Nullable Object id(Object entity) {
    Store store = informant(entity);
    return store != null ? store.model.id(entity) : annotated(entity, role -> role != Role.VERSION);
  }

  /** Whether the entity has a row, or had one when the form first looked. */
  public boolean isStored(Object entity) {
    return isStored(entity, List::of);
  }

  /** The same. If that takes a query, it settles the entity's siblings of its class too. */
  public boolean isStored(Object entity, Supplier<List<Object>> siblings) {
    Store store = informant(entity);
    if (store == null) {
      Origins.Origin known = origins.of(entity);
      return known != null
          ? known == Origins.Origin.STORED
          : annotated(entity, role -> role != Role.NATURAL_ID) != null;
    }
    Object real = store.model.isHollow(entity) ? entity : store.model.unproxy(entity);
    Origins.Origin origin = Standing.evident(store.model, origins, real);
    if (origin == null) {
      Stream<Object> alike =
          siblings.get().stream()
              .filter(other -> other != real && other.getClass() == real.getClass());
      Standing.settle(
          store,
          Stream.concat(Stream.of(real), alike).map(each -> new Subject(each, origins)).toList());
      origin = origins.of(real);
    } else if (origin == Origins.Origin.NEW
        && !store.model.shapeOf(real).generatedId
        && origins.of(real) == null) {
      origins.put(real, origin); // it will look stored as soon as it is given its id
    }
    return origin == Origins.Origin.STORED;
  }

  private @Nullable Object annotated(Object entity, Predicate<Role> wanted) {
    for (Property key : units.annotatedKeys(Types.declared(entity.getClass()))) {
      Object value = wanted.test(Role.of(key)) ? key.get(entity) : null;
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
