package dev.composedforms.internal.persistence;

import dev.composedforms.FormException;
import dev.composedforms.internal.definition.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code Unique} rules against the form's own rows and, in one query a rule, stored ones.
 */
public final class Uniqueness {
  private record Rule(Model model, Class<?> type, List<String> properties) {}

  private record Check(Store store, Shape shape, List<Part> parts, List<Object> entities) {}

  private record Candidate(Object entity, List<@Nullable Object> values) {}

  private final Map<Rule, Check> checks = new LinkedHashMap<>();
  private final List<Object> saved;
  private final List<Object> deleted;

  /** The stored rows of these entities do not count: they are about to be replaced or to go. */
  public Uniqueness(List<Object> saved, List<Object> deleted) {
    this.saved = saved;
    this.deleted = deleted;
  }

  public void add(Store store, Object entity, List<String> properties) {
    Shape shape = topmost(store.model, entity, properties);
    checks
        .computeIfAbsent(
            new Rule(store.model, shape.type, properties),
            rule -> new Check(store, shape, parts(shape, properties), new ArrayList<>()))
        .entities
        .add(entity);
  }

  /** The rule holds for the whole of the hierarchy that has these properties. */
  private static Shape topmost(Model model, Object entity, List<String> properties) {
    Shape shape = model.shapeOf(entity);
    while (shape.type != shape.root) {
      Shape parent = model.shape(shape.type.getSuperclass());
      if (properties.stream().anyMatch(name -> parent.part(name) == null)) {
        break;
      }
      shape = parent;
    }
    return shape;
  }

  private static List<Part> parts(Shape shape, List<String> properties) {
    List<Part> parts = new ArrayList<>();
    for (String name : properties) {
      Part part = shape.part(name);
      if (part == null || part.plural) {
        throw new FormException(
            "@Unique names '"
                + name
                + "', which is no column of "
                + shape.entityName
                + ". Name a persistent property that has a single value.");
      }
      parts.add(part);
    }
    return parts;
  }

  /** Runs the checks. The predicate says whether an entity of the form is stored. */
  public List<Conflict> conflicts(Predicate<Object> stored) {
    List<Conflict> conflicts = new ArrayList<>(0);
    checks.values().forEach(check -> run(check, stored, conflicts));
    return conflicts;
  }

  private void run(Check check, Predicate<Object> stored, List<Conflict> conflicts) {
    Model model = check.store.model;
    String property = check.parts.get(check.parts.size() - 1).name;
    Set<Object> checked = Identity.newSet();
    checked.addAll(check.entities);
    Set<List<Object>> seen = new HashSet<>();
    for (Object other : saved) {
      if (check.shape.type.isInstance(other) && !checked.contains(other)) {
        seen.add(valuesInMemory(model, check.parts, other));
      }
    }
    Columns columns = model.columns(check.parts);
    List<Candidate> candidates = new ArrayList<>();
    for (Object entity : check.entities) {
      List<Object> inMemory =
          checked.remove(entity) ? valuesInMemory(model, check.parts, entity) : List.of();
      if (!inMemory.isEmpty() && !seen.add(inMemory)) {
        conflicts.add(new Conflict(Conflict.Kind.UNIQUE, entity, property));
      } else if (!inMemory.isEmpty()) {
        List<@Nullable Object> values = columns.values(entity);
        // A null is the id of a parent that is new. PostgreSQL refuses a NUL even in a query.
        if (values.stream()
            .noneMatch(
                value -> value == null || (value instanceof String text && text.indexOf(0) >= 0))) {
          candidates.add(new Candidate(entity, values));
        }
      }
    }
    for (Candidate taken : taken(check, candidates, stored)) {
      conflicts.add(new Conflict(Conflict.Kind.UNIQUE, taken.entity, property));
    }
  }

  /**
   * The candidates whose values a row outside the form has. A collation or a converter may make the
   * database answer with a value that no one asked for. Then it is asked about each half.
   */
  private List<Candidate> taken(Check check, List<Candidate> candidates, Predicate<Object> stored) {
    Set<List<?>> found =
        takenValues(check, candidates.stream().map(Candidate::values).toList(), stored);
    if (found.isEmpty() || candidates.size() == 1) {
      return found.isEmpty() ? List.of() : candidates;
    }
    Set<@Nullable Object> asked = new HashSet<>();
    candidates.forEach(candidate -> asked.addAll(Columns.comparable(candidate.values)));
    if (found.stream().allMatch(asked::containsAll)) {
      return candidates.stream()
          .filter(candidate -> found.contains(Columns.comparable(candidate.values)))
          .toList();
    }
    int half = candidates.size() / 2;
    return Stream.of(candidates.subList(0, half), candidates.subList(half, candidates.size()))
        .flatMap(part -> taken(check, part, stored).stream())
        .toList();
  }

  /** The wanted values that rows outside the form have. */
  private Set<List<?>> takenValues(
      Check check, List<List<@Nullable Object>> wanted, Predicate<Object> stored) {
    Columns columns = check.store.model.columns(check.parts);
    List<Object> rows =
        columns.query(check.store.em, columns.selectWithIds(check.shape), wanted, Map.of());
    if (rows.isEmpty()) {
      return Set.of();
    }
    Columns ids = check.store.model.columns(check.shape.ids);
    Set<List<?>> ours = new HashSet<>();
    Stream.concat(saved.stream(), deleted.stream())
        .filter(entity -> check.shape.type.isInstance(entity) && stored.test(entity))
        .forEach(entity -> ours.add(Columns.comparable(ids.values(entity))));
    Set<List<?>> taken = new HashSet<>();
    for (Object row : rows) {
      List<?> values = Columns.comparable(Arrays.asList((Object[]) row));
      if (!ours.contains(values.subList(0, ids.size()))) {
        taken.add(values.subList(ids.size(), values.size()));
      }
    }
    return taken;
  }

  /**
   * The values to compare the form's rows by; empty if one is null. A new parent counts as itself.
   */
  private static List<Object> valuesInMemory(Model model, List<Part> parts, Object entity) {
    List<Object> values = new ArrayList<>(parts.size());
    for (Part part : parts) {
      Object value = part.property.get(entity);
      if (value == null) {
        return List.of();
      } else if (part.kind == Part.Kind.ENTITY) {
        Key key = model.key(value);
        values.add(key != null ? key : new Identity(value));
      } else {
        values.add(
            Columns.comparable(
                part.embedded == null
                    ? List.of(value)
                    : model.columns(part.embedded.parts).values(value)));
      }
    }
    return values;
  }
}
