package dev.composedforms.internal.persistence;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Properties of an entity, taken apart into the basic values that a query can compare. */
final class Columns {
  /** Under the 32,767 that PostgreSQL's protocol can number. */
  private static final int MOST_PARAMETERS = 30_000;

  private final Model model;
  private final List<List<Part>> paths = new ArrayList<>();

  Columns(Model model, List<Part> parts) {
    this.model = model;
    add(List.of(), parts);
  }

  private void add(List<Part> prefix, List<Part> parts) {
    for (Part part : parts) {
      List<Part> path = new ArrayList<>(prefix);
      path.add(part);
      if (part.embedded != null) {
        add(path, part.embedded.parts);
      } else if (part.kind == Part.Kind.ENTITY) {
        add(path, model.shape(part.valueType).ids);
      } else {
        paths.add(path);
      }
    }
  }

  int size() {
    return paths.size();
  }

  /** The values that an entity has in these columns. */
  List<@Nullable Object> values(Object entity) {
    List<@Nullable Object> values = new ArrayList<>(paths.size());
    for (List<Part> path : paths) {
      values.add(value(entity, path));
    }
    return values;
  }

  private @Nullable Object value(Object entity, List<Part> path) {
    Object value = entity;
    for (int i = 0; i < path.size() && value != null; i++) {
      boolean referenced = i > 0 && path.get(i - 1).kind == Part.Kind.ENTITY;
      if (referenced
          && model.shapeOf(value).ids.size() == 1
          && path.get(i).kind != Part.Kind.ENTITY) {
        value = model.id(value); // a lazy reference knows its id without being loaded
      } else {
        value = path.get(i).property.get(referenced ? model.unproxy(value) : value);
      }
    }
    return value;
  }

  /** The columns, for the select clause of a query whose entity is called {@code e}. */
  String select() {
    return paths.stream().map(Columns::jpql).collect(Collectors.joining(", "));
  }

  private static String jpql(List<Part> path) {
    return path.stream().map(part -> part.name).collect(Collectors.joining(".", "e.", ""));
  }

  /**
   * Runs a query for the rows that have one of these lists of values. With several columns, it may
   * also give rows that mix them. It never flushes, and never answers from the shared cache.
   */
  List<Object> query(EntityManager em, String selectFrom, List<List<@Nullable Object>> wanted) {
    List<Object> rows = new ArrayList<>();
    int most = MOST_PARAMETERS / paths.size();
    for (int start = 0; start < wanted.size(); start += most) {
      List<List<@Nullable Object>> chunk =
          wanted.subList(start, Math.min(wanted.size(), start + most));
      StringJoiner text = new StringJoiner(" and ", selectFrom + " where ", "");
      List<Object> parameters = new ArrayList<>();
      for (int i = 0; i < paths.size(); i++) {
        Set<Object> values = new LinkedHashSet<>();
        for (List<@Nullable Object> row : chunk) {
          values.add(row.get(i));
        }
        text.add(jpql(paths.get(i)) + (values.size() == 1 ? " = :p" : " in :p") + i);
        parameters.add(values.size() == 1 ? values.iterator().next() : new ArrayList<>(values));
      }
      Query query = em.createQuery(text.toString()).setFlushMode(FlushModeType.COMMIT);
      Loader.FRESH.forEach(query::setHint);
      for (int i = 0; i < parameters.size(); i++) {
        query.setParameter("p" + i, parameters.get(i));
      }
      rows.addAll((List<?>) query.getResultList());
    }
    return rows;
  }
}
