package dev.composedforms.internal.validation;

import dev.composedforms.FormException;
import dev.composedforms.internal.attributes.RowOrder;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.database.DataConflict;
import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code Unique} rules against the form's own rows and, in one query for a thousand rows,
 * stored ones. Texts are equal where the column's collation says so.
 */
public final class UniqueQueries {
  private record Rule(
      UnitMapping mapping, Class<?> type, List<String> properties, boolean ignoreCase) {}

  private record Check(
      JpaContext context,
      MappedType type,
      List<MappedAttribute> attributes,
      boolean ignoreCase,
      List<Object> entities) {}

  private record Candidate(Object entity, List<@Nullable Object> values) {}

  private final Map<Rule, Check> checks = new LinkedHashMap<>();
  private final List<Object> saved;
  private final List<Object> deleted;
  private final FormContext form;
  private final List<DataConflict> withStoredRows = new ArrayList<>(0);

  /** The stored rows of these entities do not count: they are about to be replaced or to go. */
  public UniqueQueries(FormContext form, List<Object> saved, List<Object> deleted) {
    this.form = form;
    this.saved = saved;
    this.deleted = deleted;
  }

  public void add(JpaContext context, Object entity, List<String> properties, boolean ignoreCase) {
    // The rule holds for the whole of the hierarchy that has these properties.
    MappedType type = context.mapping.topmost(context.mapping.typeOf(entity), properties);
    checks
        .computeIfAbsent(
            new Rule(context.mapping, type.type, properties, ignoreCase),
            rule ->
                new Check(
                    context, type, attributes(type, properties), ignoreCase, new ArrayList<>()))
        .entities
        .add(entity);
  }

  private static List<MappedAttribute> attributes(MappedType type, List<String> properties) {
    List<MappedAttribute> attributes = new ArrayList<>();
    for (String name : properties) {
      MappedAttribute attribute = type.attribute(name);
      if (attribute == null || attribute.plural) {
        throw new FormException(
            "@Unique names '"
                + name
                + "', which is no column of "
                + type.entityName
                + ". Name a persistent property that has a single value.");
      }
      attributes.add(attribute);
    }
    return attributes;
  }

  /** Runs the checks. The predicate says whether an entity of the form is stored. */
  public List<DataConflict> conflicts(Predicate<Object> stored) {
    List<DataConflict> conflicts = new ArrayList<>(0);
    checks.values().forEach(check -> run(check, stored, conflicts));
    return conflicts;
  }

  /** Those of the conflicts where the other value is in the database, and not in the form. */
  List<DataConflict> withStoredRows() {
    return withStoredRows;
  }

  private void run(Check check, Predicate<Object> stored, List<DataConflict> conflicts) {
    UnitMapping mapping = check.context.mapping;
    String property = check.attributes.get(check.attributes.size() - 1).name;
    Set<Object> checked = IdentityKey.setOf(check.entities);
    List<Object> others = new ArrayList<>(saved);
    others.removeIf(other -> !check.type.type.isInstance(other) || checked.contains(other));
    List<Object> all = new ArrayList<>(others);
    all.addAll(check.entities);
    UniqueValues compared =
        new UniqueValues(check.context, check.type, check.attributes, check.ignoreCase, all);
    Set<List<Object>> seen = new HashSet<>();
    others.forEach(other -> seen.add(compared.ofEntity(other)));
    ColumnQuery columns = mapping.columns(check.attributes);
    List<Candidate> candidates = new ArrayList<>();
    for (Object entity : editedLast(check)) {
      List<Object> inMemory = checked.remove(entity) ? compared.ofEntity(entity) : List.of();
      if (!inMemory.isEmpty() && !seen.add(inMemory)) {
        conflicts.add(new DataConflict(DataConflict.Kind.UNIQUE, entity, property));
      } else if (!inMemory.isEmpty()) {
        List<@Nullable Object> values = columns.values(entity);
        if (UniqueValues.canAllBeAsked(values)) {
          candidates.add(new Candidate(entity, values));
        }
      }
    }
    for (Candidate taken : taken(check, compared, candidates, stored)) {
      DataConflict conflict = new DataConflict(DataConflict.Kind.UNIQUE, taken.entity, property);
      conflicts.add(conflict);
      withStoredRows.add(conflict);
    }
  }

  /** Of equal rows, the one that had the value before keeps it. */
  private List<Object> editedLast(Check check) {
    Predicate<String> inRule =
        name -> check.attributes.stream().anyMatch(each -> each.name.equals(name));
    return RowOrder.uneditedFirst(check.entities, entity -> form.isUnedited(entity, inRule));
  }

  /**
   * The candidates whose values a row outside the form has. A collation or a converter may make the
   * database answer with a value that no one asked for. Then it is asked about each half.
   */
  private List<Candidate> taken(
      Check check, UniqueValues compared, List<Candidate> candidates, Predicate<Object> stored) {
    Set<List<?>> found = new HashSet<>();
    takenValues(check, compared, candidates, stored)
        .forEach(values -> found.add(compared.ofColumns(values)));
    if (found.isEmpty() || candidates.size() == 1) {
      return found.isEmpty() ? List.of() : candidates;
    }
    List<List<?>> asked = new ArrayList<>();
    candidates.forEach(candidate -> asked.add(compared.ofColumns(candidate.values)));
    if (IntStream.range(0, asked.get(0).size())
        .allMatch(i -> column(asked, i).containsAll(column(found, i)))) {
      return candidates.stream()
          .filter(candidate -> found.contains(compared.ofColumns(candidate.values)))
          .toList();
    }
    int half = candidates.size() / 2;
    return Stream.of(candidates.subList(0, half), candidates.subList(half, candidates.size()))
        .flatMap(part -> taken(check, compared, part, stored).stream())
        .toList();
  }

  private static Set<@Nullable Object> column(Collection<List<?>> rows, int index) {
    Set<@Nullable Object> values = new HashSet<>();
    rows.forEach(row -> values.add(row.get(index)));
    return values;
  }

  /** The candidates' values that rows outside the form have. */
  private Set<List<?>> takenValues(
      Check check, UniqueValues compared, List<Candidate> candidates, Predicate<Object> stored) {
    ColumnQuery columns = check.context.mapping.columns(check.attributes);
    List<List<@Nullable Object>> wanted = new ArrayList<>(candidates.size());
    candidates.forEach(each -> wanted.addAll(compared.spellings(each.values)));
    List<Object> rows =
        check.context.inScope(
            () ->
                columns.query(
                    check.context.em,
                    columns.selectWithIds(check.type),
                    wanted,
                    compared.lowered(),
                    Map.of(),
                    LockModeType.NONE));
    if (rows.isEmpty()) {
      return Set.of();
    }
    ColumnQuery ids = check.context.mapping.columns(check.type.ids);
    Set<List<?>> ours = new HashSet<>();
    for (List<Object> entities : List.of(saved, deleted)) {
      for (Object entity : entities) {
        if (check.type.type.isInstance(entity) && stored.test(entity)) {
          ours.add(unpadded(ColumnQuery.comparable(ids.values(entity))));
        }
      }
    }
    Set<List<?>> taken = new HashSet<>();
    for (Object row : rows) {
      List<?> values = ColumnQuery.comparable(Arrays.asList((Object[]) row));
      if (ours.isEmpty() || !ours.contains(unpadded(values.subList(0, ids.size())))) {
        taken.add(values.subList(ids.size(), values.size()));
      }
    }
    return taken;
  }

  /** A CHAR column gives an id back padded. */
  private static List<?> unpadded(List<?> id) {
    return id.stream()
        .map(part -> part instanceof String text ? text.stripTrailing() : part)
        .toList();
  }
}
