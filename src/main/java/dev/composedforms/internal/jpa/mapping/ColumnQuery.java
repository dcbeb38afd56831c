package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.internal.reflection.Property;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import jakarta.persistence.MapsId;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Properties of an entity, taken apart into the basic values that a query can compare. */
public final class ColumnQuery {
  /**
   * Hibernate translates a query with a list parameter anew at each run. Up to so many values of a
   * single column get a parameter each instead. It is a power of two.
   */
  private static final int MOST_SPELLED_OUT = 256;

  /**
   * A query but for its values: which columns have a list of them, which are in lower case, and how
   * many values of the only column are spelled out.
   */
  private record Variant(String selectFrom, BitSet lists, BitSet lowered, int spelledOut) {}

  private final Map<Variant, String> queries = new ConcurrentHashMap<>();
  private final Map<MappedType, String> withIds = new ConcurrentHashMap<>();
  private final String select;
  private final UnitMapping mapping;
  private final List<List<MappedAttribute>> paths = new ArrayList<>();

  ColumnQuery(UnitMapping mapping, List<MappedAttribute> attributes) {
    this.mapping = mapping;
    add(List.of(), attributes);
    select = paths.stream().map(ColumnQuery::jpql).collect(Collectors.joining(", "));
  }

  private void add(List<MappedAttribute> prefix, List<MappedAttribute> attributes) {
    for (MappedAttribute attribute : attributes) {
      if (attribute.plural) {
        continue;
      }
      List<MappedAttribute> path = new ArrayList<>(prefix);
      path.add(attribute);
      if (attribute.embedded != null) {
        add(path, attribute.embedded.attributes);
      } else if (attribute.kind == MappedAttribute.Kind.ENTITY) {
        add(path, mapping.type(attribute.valueType).ids);
      } else {
        paths.add(path);
      }
    }
  }

  /** The way from the entity to each column. */
  public List<List<MappedAttribute>> paths() {
    return paths;
  }

  public int size() {
    return paths.size();
  }

  /** The values that an entity has in these columns. */
  public List<@Nullable Object> values(Object entity) {
    List<@Nullable Object> values = new ArrayList<>(paths.size());
    for (List<MappedAttribute> path : paths) {
      values.add(value(entity, path));
    }
    return values;
  }

  /** The same for many entities. */
  public List<List<@Nullable Object>> valuesOfEach(List<Object> entities) {
    List<List<@Nullable Object>> rows = new ArrayList<>(entities.size());
    for (Object entity : entities) {
      rows.add(values(entity));
    }
    return rows;
  }

  /** Values in a form that is equal for an entity and for a row that a query gave. */
  public static List<?> comparable(List<?> values) {
    List<@Nullable Object> comparable = new ArrayList<>(values);
    comparable.replaceAll(BasicValues::comparable);
    return comparable;
  }

  private @Nullable Object value(Object entity, List<MappedAttribute> path) {
    MapsId shared =
        path.size() == 2 && path.get(0).woven
            ? path.get(0).property.annotation(MapsId.class)
            : null;
    Object id =
        shared != null && mapping.read(entity, path.get(0)) == UnitMapping.UNLOADED
            ? mapping.id(entity)
            : null;
    if (shared != null
        && id != null) { // the reference may no longer be loadable, and the id has its key
      Property part =
          shared.value().isEmpty() ? null : Property.ofField(id.getClass(), shared.value());
      return part == null ? id : part.get(id);
    }
    Object value = entity;
    for (int i = 0; i < path.size() && value != null; i++) {
      boolean referenced = i > 0 && path.get(i - 1).kind == MappedAttribute.Kind.ENTITY;
      if (referenced
          && mapping.typeOf(value).ids.size() == 1
          && path.get(i).kind != MappedAttribute.Kind.ENTITY) {
        value = mapping.id(value); // a lazy reference knows its id without being loaded
      } else {
        value = path.get(i).property.get(referenced ? mapping.unproxy(value) : value);
      }
    }
    return value;
  }

  /**
   * Runs a query for the rows that have one of these lists of values. With several columns, it may
   * also give rows that mix them. It never flushes.
   */
  public List<Object> query(
      EntityManager em,
      String selectFrom,
      List<List<@Nullable Object>> wanted,
      Map<String, Object> hints,
      LockModeType lock) {
    return query(em, selectFrom, wanted, new BitSet(), hints, lock);
  }

  /** The same, where some of the columns are compared in lower case. */
  public List<Object> query(
      EntityManager em,
      String selectFrom,
      List<List<@Nullable Object>> wanted,
      BitSet lowered,
      Map<String, Object> hints,
      LockModeType lock) {
    List<Object> rows = new ArrayList<>();
    for (List<Set<Object>> chunk : ParameterChunks.of(wanted, paths.size())) {
      boolean few = chunk.size() == 1 && chunk.get(0).size() <= MOST_SPELLED_OUT;
      Object[] parameters = few ? padded(chunk.get(0).toArray()) : new Object[paths.size()];
      BitSet lists = new BitSet();
      for (int i = 0; !few && i < parameters.length; i++) {
        Set<Object> values = chunk.get(i);
        lists.set(i, values.size() > 1);
        parameters[i] = values.size() > 1 ? new ArrayList<>(values) : values.iterator().next();
      }
      Variant variant = new Variant(selectFrom, lists, lowered, few ? parameters.length : 1);
      Query query =
          em.createQuery(queries.computeIfAbsent(variant, this::text))
              .setFlushMode(FlushModeType.COMMIT);
      for (Map.Entry<String, Object> hint : hints.entrySet()) {
        for (Object each :
            hint.getValue() instanceof List<?> several ? several : List.of(hint.getValue())) {
          query.setHint(hint.getKey(), each);
        }
      }
      if (lock != LockModeType.NONE) {
        mapping.provider.lock(query);
      }
      for (int i = 0; i < parameters.length; i++) {
        query.setParameter(i + 1, parameters[i]);
      }
      rows.addAll((List<?>) query.getResultList());
    }
    return rows;
  }

  /** Repeats the last value up to a power of two, so that all sizes share a few plans. */
  private static Object[] padded(Object[] values) {
    Object[] padded = Arrays.copyOf(values, Integer.highestOneBit(2 * values.length - 1));
    Arrays.fill(padded, values.length, padded.length, values[values.length - 1]);
    return padded;
  }

  private String text(Variant form) {
    return IntStream.range(0, paths.size())
        .mapToObj(column -> condition(form, column))
        .collect(Collectors.joining(" and ", form.selectFrom + " where ", ""));
  }

  private String condition(Variant form, int column) {
    String path =
        (form.lowered.get(column) ? "lower(%s)" : "%s").formatted(jpql(paths.get(column)));
    return form.spelledOut > 1
        ? IntStream.rangeClosed(1, form.spelledOut)
            .mapToObj(parameter -> "?" + parameter)
            .collect(Collectors.joining(", ", path + " in (", ")"))
        : path + (form.lists.get(column) ? " in ?" : " = ?") + (column + 1);
  }

  /** The column in a query whose entity is {@code e}. */
  public static String jpql(List<MappedAttribute> path) {
    return path.stream()
        .map(attribute -> attribute.name)
        .collect(Collectors.joining(".", "e.", ""));
  }

  /** Whether one of the columns is the key of an association. */
  public boolean hasForeignKeys() {
    return paths.stream()
        .flatMap(List::stream)
        .anyMatch(attribute -> attribute.kind == MappedAttribute.Kind.ENTITY);
  }

  /** The start of a query for the ids of an entity type, followed by these columns. */
  public String selectWithIds(MappedType type) {
    return withIds.computeIfAbsent(
        type,
        unused -> {
          StringBuilder columns = new StringBuilder(mapping.columns(type.ids).select);
          StringBuilder joins = new StringBuilder();
          for (int i = 0; i < paths.size(); i++) {
            List<MappedAttribute> path = paths.get(i);
            int last = path.size() - 1;
            // A path through an association is an inner join, which would lose the rows that have
            // none.
            if (last > 0
                && path.get(last - 1).kind == MappedAttribute.Kind.ENTITY
                && !path.get(last - 1).association.required()) {
              joins
                  .append(" left join ")
                  .append(jpql(path.subList(0, last)))
                  .append(" j")
                  .append(i);
              columns.append(", j").append(i).append('.').append(path.get(last).name);
            } else {
              columns.append(", ").append(jpql(path));
            }
          }
          return "select " + columns + " from " + type.entityName + " e" + joins;
        });
  }
}
