package dev.composedforms.internal.persistence;

import dev.composedforms.FormException;
import jakarta.persistence.Cache;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceUnitUtil;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The entity classes of one persistence unit, and how to look into their objects without loading.
 */
final class Model {
  /** Stands for a value that was never loaded, and so cannot have been changed. */
  static final Object UNLOADED = new Object();

  private final Metamodel metamodel;
  private final PersistenceUnitUtil util;
  private final EntityManagerFactory factory;
  private final Map<Class<?>, EntityType<?>> entities = new HashMap<>();
  private final Map<List<Part>, Columns> columns = new ConcurrentHashMap<>();
  private final Map<Class<?>, Optional<Shape>> shapes = new ConcurrentHashMap<>();

  Model(EntityManagerFactory factory, Metamodel metamodel) {
    this.factory = factory;
    this.metamodel = metamodel;
    util = factory.getPersistenceUnitUtil();
    metamodel.getEntities().forEach(entity -> entities.put(entity.getJavaType(), entity));
  }

  /** The shape of an entity class, or of the one that a proxy class stands for. */
  @Nullable Shape find(Class<?> type) {
    Optional<Shape> known = shapes.get(type);
    if (known == null) {
      EntityType<?> entity = entities.get(type);
      Class<?> parent = type.getSuperclass();
      known =
          Optional.ofNullable(
              entity != null ? new Shape(metamodel, entity) : parent == null ? null : find(parent));
      Optional<Shape> first = shapes.putIfAbsent(type, known);
      known = first == null ? known : first;
    }
    return known.orElse(null);
  }

  Shape shape(Class<?> type) {
    Shape shape = find(type);
    if (shape == null) {
      throw new FormException(
          type.getName()
              + " is no entity of the persistence unit. Map it, or list it in persistence.xml.");
    }
    return shape;
  }

  Columns columns(List<Part> parts) {
    Columns known = columns.get(parts);
    return known != null
        ? known
        : columns.computeIfAbsent(parts, unused -> new Columns(this, parts));
  }

  Shape shapeOf(Object entity) {
    return shape(entity.getClass());
  }

  /** Whether the object is a reference whose state was never loaded. */
  boolean isHollow(Object entity) {
    Shape shape = shapeOf(entity);
    boolean lazy = shape.type != entity.getClass() || shape.isWoven();
    return lazy && !util.isLoaded(entity);
  }

  /** The entity itself, where the object is a loaded proxy. */
  Object unproxy(Object entity) {
    return shapeOf(entity).type == entity.getClass() ? entity : Providers.unproxy(entity);
  }

  /** The id; null where there is none yet. */
  @Nullable Object id(Object entity) {
    Shape shape = shapeOf(entity);
    if (shape.type != entity.getClass()) {
      return util.getIdentifier(entity);
    }
    Object value = null;
    for (Part id : shape.ids) {
      value = id.property.get(entity);
      if (isUnset(shape, id, value)) {
        return null;
      }
    }
    if (shape.ids.size() != 1) {
      return util.getIdentifier(entity);
    }
    // For an id that is an association, Hibernate's getIdentifier gives an object with no equals.
    return value != null && shape.ids.get(0).kind == Part.Kind.ENTITY ? id(value) : value;
  }

  private boolean isUnset(Shape shape, Part id, @Nullable Object value) {
    if (value == null) {
      return true;
    } else if (id.embedded != null) {
      return id.embedded.parts.stream()
          .anyMatch(inner -> isUnset(shape, inner, inner.property.get(value)));
    } else if (id.kind == Part.Kind.ENTITY) {
      return id(value) == null;
    }
    return shape.generatedId
        && id.valueType.isPrimitive()
        && value instanceof Number number
        && number.longValue() == 0;
  }

  /** What tells this entity's row from all others; null where it has no id. */
  @Nullable Key key(Object entity) {
    Object id = id(entity);
    return id == null ? null : new Key(shapeOf(entity).root, id);
  }

  @Nullable Object version(Object entity) {
    Part version = shapeOf(entity).version;
    return version == null ? null : version.property.get(entity);
  }

  /** The value of a part, or {@link #UNLOADED}. It never loads anything. */
  @Nullable Object read(Object holder, Part part) {
    Object value = part.woven ? part.property.peek(holder) : null;
    if (part.woven && value == null && !isLoaded(holder, part)) {
      return UNLOADED;
    } else if (value == null || !part.fieldAccess) {
      value = part.property.get(holder);
    }
    boolean providers =
        part.plural && value != null && !value.getClass().getName().startsWith("java.");
    return providers && !isLoaded(holder, part) ? UNLOADED : value;
  }

  /** Loads the collections that have taken changes without being loaded, so that these show. */
  void loadDeferred(Object entity) {
    for (Part part : shapeOf(entity).state) {
      if (part.woven && part.plural) {
        Providers.loadDeferred(part.property.peek(entity));
      }
    }
  }

  boolean isLoaded(Object holder, Part part) {
    return find(holder.getClass()) != null
        ? util.isLoaded(holder, part.name)
        : Persistence.getPersistenceUtil().isLoaded(holder, part.name);
  }

  /** The id of a reference, whose own fields may be empty. */
  Object idOfReference(Object entity) {
    return util.getIdentifier(entity);
  }

  /** Drops a row from the shared cache, if the provider has one. */
  void evict(Key key) {
    Cache cache = factory.getCache();
    if (cache != null) {
      cache.evict(key.root(), key.id());
    }
  }
}
