package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.FormException;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import jakarta.persistence.Cache;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.MapsId;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The entity classes of one persistence unit, and how to look into their objects without loading.
 */
public final class UnitMapping {
  /** Stands for a value that was never loaded, and so cannot have been changed. */
  public static final Object UNLOADED = new Object();

  /** One association of an entity, or of an embeddable in it, with its loaded value. */
  public record Link(Object holder, MappedAttribute attribute, Object value) {
    public Collection<?> targets() {
      return attribute.contents(value);
    }

    public Association association() {
      return attribute.association;
    }
  }

  public final JpaProvider provider;
  private final EntityManagerFactory factory;
  private final Map<Class<?>, EntityType<?>> entities = new HashMap<>();
  private final Map<List<MappedAttribute>, ColumnQuery> columns = new ConcurrentHashMap<>();
  private final Map<MappedType, Boolean> oneTable = new ConcurrentHashMap<>();

  /** It is asked many times for each row, so it is replaced rather than locked. */
  private volatile IdentityHashMap<Class<?>, @Nullable MappedType> types = new IdentityHashMap<>();

  public UnitMapping(EntityManagerFactory factory, Metamodel metamodel) {
    this.factory = factory;
    provider = JpaProvider.of(factory, metamodel);
    metamodel.getEntities().forEach(entity -> entities.put(entity.getJavaType(), entity));
  }

  /** The type of an entity class, or of the one that a proxy class stands for. */
  public @Nullable MappedType find(Class<?> type) {
    IdentityHashMap<Class<?>, @Nullable MappedType> known = types;
    MappedType mapped = known.get(type);
    return mapped != null || known.containsKey(type) ? mapped : map(type);
  }

  private @Nullable MappedType map(Class<?> type) {
    EntityType<?> entity = entities.get(type);
    Class<?> parent = type.getSuperclass();
    MappedType mapped =
        entity != null
            ? new MappedType(provider, type, List.of(), entity)
            : parent == null ? null : find(parent);
    synchronized (this) {
      IdentityHashMap<Class<?>, @Nullable MappedType> more = new IdentityHashMap<>(types);
      more.putIfAbsent(type, mapped);
      types = more;
      return more.get(type);
    }
  }

  public MappedType type(Class<?> type) {
    MappedType mapped = find(type);
    if (mapped == null) {
      throw new FormException(
          type.getName()
              + " is no entity of the persistence unit. Map it, or list it in persistence.xml.");
    }
    return mapped;
  }

  public MappedType typeOf(Object entity) {
    return type(entity.getClass());
  }

  /** The entity types of a class and its subclasses. */
  public List<MappedType> typesUnder(Class<?> type) {
    return entities.keySet().stream()
        .filter(each -> each != null && type.isAssignableFrom(each))
        .map(this::type)
        .toList();
  }

  public boolean isEntity(@Nullable Object object) {
    return object != null && find(object.getClass()) != null;
  }

  /**
   * Whether a query for the type reads one table, and so can lock what it reads on any database.
   */
  public boolean hasOneTable(MappedType type) {
    return oneTable.computeIfAbsent(type, this::isAlone);
  }

  private boolean isAlone(MappedType type) {
    return type.type == type.root
        && type.type.getAnnotationsByType(SecondaryTable.class).length == 0
        && entities.keySet().stream()
            .noneMatch(
                other -> other != null && other != type.type && type.type.isAssignableFrom(other));
  }

  /** The highest entity in a type's hierarchy that has all these attributes. */
  public MappedType topmost(MappedType from, List<String> attributes) {
    MappedType type = from;
    while (type.type != type.root) {
      MappedType parent = type(type.type.getSuperclass());
      if (attributes.stream().anyMatch(name -> parent.attribute(name) == null)) {
        break;
      }
      type = parent;
    }
    return type;
  }

  public ColumnQuery columns(List<MappedAttribute> attributes) {
    ColumnQuery known = columns.get(attributes);
    return known != null
        ? known
        : columns.computeIfAbsent(attributes, unused -> new ColumnQuery(this, attributes));
  }

  /** Whether the object is a reference whose state was never loaded. */
  public boolean isUninitialized(Object entity) {
    MappedType type = typeOf(entity);
    if (type.type != entity.getClass()) {
      return !provider.isLoaded(entity);
    }
    // A fetch graph gives an entity that has only some of its state, and that may be edited.
    return type.woven
        && !provider.isLoaded(entity)
        && type.state.stream()
            .noneMatch(
                each ->
                    each.kind == MappedAttribute.Kind.BASIC
                        && provider.isLoaded(entity, each.name));
  }

  /**
   * The entity itself, where the object is one or a loaded proxy; null for an unloaded reference.
   */
  public @Nullable Object loaded(Object entity) {
    MappedType type = typeOf(entity);
    if (type.type == entity.getClass() && !type.woven) {
      return entity;
    }
    return isUninitialized(entity) ? null : unproxy(entity);
  }

  /** The entity itself, where the object is a loaded proxy; anything else as it is. */
  public Object unproxy(Object entity) {
    return typeOf(entity).type == entity.getClass() || isUninitialized(entity)
        ? entity
        : provider.unproxy(entity);
  }

  /** The id; null where there is none yet. */
  public @Nullable Object id(Object entity) {
    return id(typeOf(entity), entity);
  }

  /** The same, where the entity's type is at hand. */
  public @Nullable Object id(MappedType type, Object entity) {
    if (type.type != entity.getClass()) {
      // A loaded proxy keeps the id that its entity had before it was deleted.
      Object real = provider.isLoaded(entity) ? provider.unproxy(entity) : entity;
      return real == entity ? provider.identifier(entity) : id(real);
    }
    Object value = null;
    for (int i = 0; i < type.ids.size(); i++) {
      MappedAttribute id = type.ids.get(i);
      if (id.woven
          && id.property.annotation(MapsId.class) != null
          && type.ids.size() > 1
          && read(entity, id) == UNLOADED) {
        // EclipseLink counts the reference among the ids, and cannot load it after serialization.
        return type.ids.stream()
            .filter(each -> each.kind != MappedAttribute.Kind.ENTITY)
            .findFirst()
            .map(each -> each.property.get(entity))
            .orElse(null);
      }
      value = id.property.get(entity);
      if (isUnset(type, id, value)) {
        return null;
      }
    }
    if (type.ids.size() != 1) {
      return provider.identifier(entity);
    }
    // For an id that is an association, Hibernate's getIdentifier gives an object with no equals.
    return value != null && type.ids.get(0).kind == MappedAttribute.Kind.ENTITY ? id(value) : value;
  }

  private boolean isUnset(MappedType type, MappedAttribute id, @Nullable Object value) {
    if (value == null) {
      return true;
    } else if (id.embedded != null) {
      return id.embedded.attributes.stream()
          .anyMatch(inner -> isUnset(type, inner, inner.property.get(value)));
    } else if (id.kind == MappedAttribute.Kind.ENTITY) {
      return id(value) == null;
    }
    return type.generatedId
        && id.valueType.isPrimitive()
        && value instanceof Number number
        && number.longValue() == 0;
  }

  /** What tells this entity's row from all others; null where it has no id. */
  public @Nullable RowKey key(Object entity) {
    return key(typeOf(entity), entity);
  }

  /** The same, where the entity's type is at hand. */
  public @Nullable RowKey key(MappedType type, Object entity) {
    Object id = id(type, entity);
    return id == null ? null : new RowKey(type.root, id);
  }

  public @Nullable Object version(Object entity) {
    MappedAttribute version = typeOf(entity).version;
    return version == null ? null : version.property.get(entity);
  }

  /** The value of an attribute, or {@link #UNLOADED}. It loads nothing that is unchanged. */
  public @Nullable Object read(Object holder, MappedAttribute attribute) {
    if (attribute.woven && isEntity(holder)) {
      Object container = attribute.plural ? attribute.property.peek(holder) : null;
      if ((container != null && !provider.hasElements(container))
          || !provider.isLoaded(holder, attribute.name)) {
        return UNLOADED;
      }
    }
    Object value = attribute.property.get(holder);
    return attribute.plural && value != null && !provider.hasElements(value) ? UNLOADED : value;
  }

  /** The loaded associations of an entity, with those in its embeddables. */
  public List<Link> links(Object entity) {
    MappedType type = typeOf(entity);
    if (type.links.isEmpty()) {
      return List.of();
    }
    List<Link> links = new ArrayList<>(type.links.size());
    collectLinks(entity, type, links);
    return links;
  }

  /** Visits each entity in those associations, and makes no list of them. */
  public void forEachTarget(
      Object holder, MappedType type, BiConsumer<MappedAttribute, Object> action) {
    for (int i = 0; i < type.links.size(); i++) {
      MappedAttribute attribute = type.links.get(i);
      Object value = read(holder, attribute);
      for (Object each :
          value == UNLOADED || value == null ? List.of() : attribute.contents(value)) {
        MappedType embedded = attribute.embeddedType(each);
        if (embedded != null) {
          forEachTarget(each, embedded, action);
        } else if (each != null && attribute.kind == MappedAttribute.Kind.ENTITY) {
          action.accept(attribute, each);
        }
      }
    }
  }

  private void collectLinks(Object holder, MappedType type, List<Link> links) {
    for (MappedAttribute attribute : type.links) {
      Object value = read(holder, attribute);
      if (value == null || value == UNLOADED) {
        continue;
      } else if (attribute.kind == MappedAttribute.Kind.ENTITY) {
        links.add(new Link(holder, attribute, value));
        continue;
      }
      for (Object inner : attribute.contents(value)) {
        MappedType embedded = attribute.embeddedType(inner);
        if (embedded != null) {
          collectLinks(inner, embedded, links);
        }
      }
    }
  }

  /** The attributes of the associated entity that map the same association. */
  public List<MappedAttribute> otherSides(MappedAttribute link) {
    return link.kind != MappedAttribute.Kind.ENTITY
        ? List.of()
        : type(link.valueType).links.stream()
            .filter(
                other ->
                    link.isInverse()
                        ? other.name.equals(link.association.mappedBy())
                        : link.name.equals(other.association.mappedBy()))
            .toList();
  }

  /** Whether the value is one of the entity's embeddables or collections. */
  public boolean holds(Object entity, Object value) {
    return !isUninitialized(entity)
        && holds(
            unproxy(entity), typeOf(entity), value instanceof SetAsList view ? view.set : value);
  }

  private boolean holds(Object holder, MappedType type, Object value) {
    for (MappedAttribute attribute : type.state) {
      Object own = attribute.plural || attribute.embedded != null ? read(holder, attribute) : null;
      if (own == value) {
        return true;
      }
      for (Object inner :
          own == UNLOADED || attribute.embedded == null ? List.of() : attribute.contents(own)) {
        MappedType embedded = attribute.embeddedType(inner);
        if (embedded != null && (inner == value || holds(inner, embedded, value))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The loaded entities that this one refers to with a single association. */
  public List<Object> parents(Object entity) {
    return links(entity).stream()
        .filter(link -> !link.attribute.plural && !isUninitialized(link.value))
        .map(link -> unproxy(link.value))
        .toList();
  }

  /** The id of a reference, whose own fields may be empty. */
  public Object idOfReference(Object entity) {
    return provider.identifier(entity);
  }

  /** Drops a row from the shared cache, if the provider has one. */
  public void evict(RowKey key) {
    Cache cache = factory.getCache();
    if (cache != null) {
      cache.evict(key.root(), key.id());
    }
  }
}
