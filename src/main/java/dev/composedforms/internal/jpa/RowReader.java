package dev.composedforms.internal.jpa;

import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import jakarta.persistence.CacheRetrieveMode;
import jakarta.persistence.CacheStoreMode;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reads the rows of many entities, with one query for each type. It never flushes. */
public final class RowReader {
  /** EclipseLink's shared cache is on by default, and knows nothing of other writers. */
  private static final Map<String, Object> FRESH =
      Map.of(
          "jakarta.persistence.cache.retrieveMode",
          CacheRetrieveMode.BYPASS,
          "jakarta.persistence.cache.storeMode",
          CacheStoreMode.BYPASS);

  private final JpaContext context;
  private final UnitMapping mapping;
  private final Map<String, Object> hints = new HashMap<>(FRESH);
  private final Map<RowKey, Object> found = new HashMap<>();
  private final Set<Object> hidden = IdentityKey.newSet();

  public RowReader(JpaContext context) {
    this.context = context;
    mapping = context.mapping;
  }

  /** Has it replace what the context holds already. That is for a private context only. */
  public RowReader refreshing() {
    hints.putAll(context.provider.refreshHints());
    return this;
  }

  /** The entities by their types. Parents come first, so that eager references to them are met. */
  public Map<MappedType, List<Object>> byType(Collection<Object> entities) {
    Map<MappedType, List<Object>> open = new LinkedHashMap<>();
    for (Object entity : entities) {
      open.computeIfAbsent(mapping.typeOf(entity), unused -> new ArrayList<>()).add(entity);
    }
    if (open.size() < 2) {
      return open;
    }
    Map<MappedType, List<Object>> ordered = new LinkedHashMap<>();
    while (!open.isEmpty()) {
      MappedType next =
          open.keySet().stream()
              .filter(type -> open.keySet().stream().noneMatch(other -> isChild(type, other)))
              .findFirst()
              .orElse(open.keySet().iterator().next());
      ordered.put(next, Objects.requireNonNull(open.remove(next)));
    }
    return ordered;
  }

  private static boolean isChild(MappedType type, MappedType other) {
    return !type.equals(other)
        && type.links.stream()
            .anyMatch(link -> link.isForeignKey() && link.valueType.isAssignableFrom(other.type));
  }

  /** The context's object for an entity's row, once that is read; null if there is no such row. */
  public @Nullable Object rowOf(Object entity) {
    return found.get(mapping.key(entity));
  }

  private List<Object> unread(List<Object> entities) {
    List<Object> unread = new ArrayList<>(entities);
    if (!found.isEmpty()) {
      unread.removeIf(entity -> rowOf(entity) != null);
    }
    return unread;
  }

  /** Whether an entity's row was found only past a filter. */
  public boolean isHidden(Object entity) {
    return hidden.contains(entity);
  }

  /**
   * Reads the rows of entities of one type, but for those that an earlier query has brought along.
   *
   * @param needed says which collections to fetch for an entity
   */
  public void read(
      MappedType type, List<Object> entities, BiPredicate<Object, MappedAttribute> needed) {
    List<MappedAttribute> collections = new ArrayList<>();
    for (MappedAttribute each : type.state) {
      if (each.plural && entities.stream().anyMatch(entity -> needed.test(entity, each))) {
        collections.add(each);
      }
    }
    List<Object> missing = unread(entities);
    if (!missing.isEmpty()) {
      MappedAttribute first =
          collections.stream()
              .filter(each -> each.kind == MappedAttribute.Kind.ENTITY && isJoinable(each))
              .findFirst()
              .orElse(null);
      if (missing.size() == entities.size()) {
        collections.remove(first);
      }
      List<MappedAttribute> joins = new ArrayList<>(type.links);
      joins.removeIf(link -> !link.equals(first) && !needsJoin(link, missing));
      query(type, missing, joins, LockModeType.NONE);
    }
    // A single entity takes a query for each collection either way, and so does a join here.
    for (MappedAttribute collection :
        entities.size() > 1 && context.provider.fetchesIntoManaged()
            ? collections
            : List.<MappedAttribute>of()) {
      if (isJoinable(collection)) {
        query(type, entities, List.of(collection), LockModeType.NONE);
      }
    }
  }

  /**
   * Loads collections of entities that a private context has, with one query for each. A provider
   * that cannot fetch into them reads those entities anew.
   */
  public void fetch(MappedType type, List<Object> entities, List<String> collections) {
    for (int i = 0; i < collections.size(); i++) {
      MappedAttribute attribute = Objects.requireNonNull(type.attribute(collections.get(i)));
      List<Object> due = new ArrayList<>(entities);
      due.removeIf(each -> mapping.read(each, attribute) != UnitMapping.UNLOADED);
      if (due.size() > 1 && context.provider.fetchesIntoManaged()) {
        query(type, due, List.of(attribute), LockModeType.NONE);
      } else if (due.size() > 1) { // a second reading would forget what the first has fetched
        RowReader anew = new RowReader(context).refreshing();
        anew.hints.putAll(
            context.provider.batchHints(collections.subList(i + 1, collections.size())));
        anew.query(type, due, List.of(attribute), LockModeType.NONE);
        return;
      }
    }
  }

  private static boolean isJoinable(MappedAttribute collection) {
    return !collection.containerType.isArray();
  }

  /** Reads and locks the rows of entities that the context does not have yet. */
  public void readLocked(MappedType type, List<Object> entities) {
    if (mapping.hasOneTable(type) || context.catalogue().readsSnapshots()) {
      query(type, entities, List.of(), LockModeType.PESSIMISTIC_WRITE);
    } else {
      columns(type, List.of(), entities, LockModeType.PESSIMISTIC_WRITE);
      query(type, entities, List.of(), LockModeType.NONE);
    }
  }

  /**
   * Fetches collections with a lock, where a plain query could give them as they were before a
   * rival's write. Hibernate writes a bag anew, and would lose the rival's elements.
   */
  public void readCollectionsLocked(
      MappedType type, List<Object> entities, BiPredicate<Object, MappedAttribute> needed) {
    for (MappedAttribute each : type.state) {
      if (each.plural
          && isJoinable(each)
          && context.provider.rewritesBags()
          && entities.stream().anyMatch(entity -> needed.test(entity, each))
          && context.catalogue().readsSnapshots()) {
        query(type, entities, List.of(each), LockModeType.PESSIMISTIC_WRITE);
      }
    }
  }

  /** Whether the provider would load an eager association with a query for each row. */
  private boolean needsJoin(MappedAttribute link, List<Object> entities) {
    if (link.plural || link.kind != MappedAttribute.Kind.ENTITY || !link.association.eager()) {
      return false;
    }
    return link.association.oneToOne()
        || (entities.size() > 1
            && entities.stream()
                    .map(
                        entity ->
                            mapping.isUninitialized(entity) ? null : mapping.read(entity, link))
                    .filter(target -> target != null && target != UnitMapping.UNLOADED)
                    .map(mapping::key)
                    .filter(key -> !found.containsKey(key))
                    .distinct()
                    .limit(2)
                    .count()
                > 1);
  }

  private void query(
      MappedType type, List<Object> entities, List<MappedAttribute> joins, LockModeType lock) {
    ColumnQuery ids = mapping.columns(type.ids);
    StringBuilder select = new StringBuilder("select e from ").append(type.entityName).append(" e");
    for (MappedAttribute link : joins) {
      select.append(" left join fetch e.").append(link.name);
    }
    // EclipseLink repeats a parent for each of its children.
    Set<Object> rows =
        IdentityKey.setOf(
            ids.query(context.em, select.toString(), ids.valuesOfEach(entities), hints, lock));
    for (Object row : rows) {
      Object real = keep(row);
      for (MappedAttribute join : joins) {
        if (join.plural && join.kind == MappedAttribute.Kind.ENTITY) {
          Containers.elements(join.property.get(real)).stream()
              .filter(Objects::nonNull)
              .forEach(this::keep);
        }
      }
    }
    List<Object> missing = unread(entities);
    for (Object entity : mayBeFound(missing, rows.size() > entities.size() - missing.size())) {
      Object row =
          context.em.find(
              type.type, Objects.requireNonNull(mapping.id(entity)), lock, new HashMap<>(FRESH));
      if (row != null) {
        found.put(mapping.key(entity), context.real(row));
        if (!rows.contains(row) && context.provider.filtersRows(context.em)) {
          hidden.add(entity);
        }
      }
    }
  }

  /**
   * A query misses a row that a filter hides. And it gives a padded or case-insensitive id back in
   * another spelling, so that its row seems to be another. {@code find} minds neither.
   */
  private List<Object> mayBeFound(List<Object> missing, boolean unexpectedRows) {
    return !missing.isEmpty() && (unexpectedRows || context.provider.filtersRows(context.em))
        ? missing
        : List.of();
  }

  private Object keep(Object row) {
    Object real = context.real(row);
    RowKey key = mapping.key(real);
    if (key != null) {
      found.putIfAbsent(key, real);
    }
    return real;
  }

  /**
   * Those of the entities that are no longer stored, or have another version by now. It loads none.
   */
  public List<Object> outdated(MappedType type, List<Object> entities) {
    var rows =
        columns(
            type,
            type.version == null ? List.of() : List.of(type.version),
            entities,
            LockModeType.NONE);
    return entities.stream()
        .filter(
            entity -> {
              List<@Nullable Object> row = rows.get(entity);
              return row == null
                  || (!row.isEmpty() && !BasicValues.same(row.get(0), mapping.version(entity)));
            })
        .toList();
  }

  /**
   * What the database holds in some columns, whatever the context's objects hold. The result has
   * the entities that have a row, with the values in the order of {@link ColumnQuery#paths}.
   */
  public IdentityHashMap<Object, List<@Nullable Object>> columns(
      MappedType type, List<MappedAttribute> attributes, List<Object> entities, LockModeType lock) {
    return context.inScope(() -> readColumns(type, attributes, entities, lock));
  }

  private IdentityHashMap<Object, List<@Nullable Object>> readColumns(
      MappedType type, List<MappedAttribute> attributes, List<Object> entities, LockModeType lock) {
    if (lock != LockModeType.NONE
        && !attributes.isEmpty()
        && (!mapping.hasOneTable(type) || mapping.columns(attributes).hasForeignKeys())
        && !context.catalogue().readsSnapshots()) {
      columns(type, List.of(), entities, lock); // PostgreSQL locks nothing through an outer join
      return columns(type, attributes, entities, LockModeType.NONE);
    }
    ColumnQuery ids = mapping.columns(type.ids);
    ColumnQuery columns = mapping.columns(attributes);
    Map<List<?>, List<@Nullable Object>> rows = new HashMap<>();
    List<List<@Nullable Object>> keys = ids.valuesOfEach(entities);
    for (Object row : ids.query(context.em, columns.selectWithIds(type), keys, Map.of(), lock)) {
      List<@Nullable Object> values =
          ids.size() + columns.size() == 1
              ? Collections.singletonList(row)
              : Arrays.asList((Object[]) row);
      rows.put(
          ColumnQuery.comparable(values.subList(0, ids.size())),
          values.subList(ids.size(), values.size()));
    }
    IdentityHashMap<Object, List<@Nullable Object>> byEntity = new IdentityHashMap<>();
    List<Object> missing = new ArrayList<>(0);
    Set<List<?>> unexpected = new HashSet<>(rows.keySet());
    for (int i = 0; i < entities.size(); i++) {
      List<?> key = ColumnQuery.comparable(keys.get(i));
      unexpected.remove(key);
      if (rows.containsKey(key)) {
        byEntity.put(entities.get(i), rows.get(key));
      } else {
        missing.add(entities.get(i));
      }
    }
    for (Object entity : mayBeFound(missing, !unexpected.isEmpty())) {
      Object id = Objects.requireNonNull(mapping.id(entity));
      // The context would answer for a managed entity itself, though a rival has deleted its row.
      Object row =
          context.manages(entity)
              ? context.findPrivately(type, id, true)
              : context.em.find(type.type, id, new HashMap<>(FRESH));
      if (row != null) {
        byEntity.put(entity, columns.values(context.real(row)));
      }
    }
    return byEntity;
  }
}
