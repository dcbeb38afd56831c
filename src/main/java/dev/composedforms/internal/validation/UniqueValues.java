package dev.composedforms.internal.validation;

import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code Unique} rule, in a form that is equal where the database finds them so.
 */
final class UniqueValues {
  private final UnitMapping mapping;
  private final List<MappedAttribute> attributes;
  private final ColumnQuery columns;
  private final boolean ignoreCase;
  private final BitSet lowered = new BitSet();
  private final Map<MappedAttribute, Map<String, String>> representatives = new HashMap<>();

  /** It can compare the values that these entities have. */
  UniqueValues(
      JpaContext context,
      MappedType type,
      List<MappedAttribute> attributes,
      boolean ignoreCase,
      List<Object> entities) {
    this.attributes = attributes;
    this.ignoreCase = ignoreCase;
    mapping = context.mapping;
    columns = mapping.columns(attributes);
    List<List<@Nullable Object>> rows = columns.valuesOfEach(entities);
    for (int i = 0; i < columns.size(); i++) {
      List<MappedAttribute> path = columns.paths().get(i);
      if (isOwnText(path)) {
        lowered.set(i, ignoreCase);
        Set<String> texts = new HashSet<>();
        for (List<@Nullable Object> row : rows) {
          if (row.get(i) instanceof String text && canBeAsked(text)) {
            texts.add(folded(text));
          }
        }
        representatives.put(
            last(path),
            texts.size() < 2
                ? Map.of()
                : context.inScope(
                    () -> ColumnCollation.representatives(context.em, type, path, texts)));
      }
    }
  }

  /** A null is the id of a parent that is new. PostgreSQL refuses a NUL even in a query. */
  private static boolean canBeAsked(@Nullable Object value) {
    return value != null && !(value instanceof String text && text.indexOf(0) >= 0);
  }

  static boolean canAllBeAsked(List<@Nullable Object> values) {
    for (Object value : values) {
      if (!canBeAsked(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOwnText(List<MappedAttribute> path) {
    return last(path).isText()
        && (path.size() == 1
            || path.stream().noneMatch(step -> step.kind == MappedAttribute.Kind.ENTITY));
  }

  private static MappedAttribute last(List<MappedAttribute> path) {
    return path.get(path.size() - 1);
  }

  private String folded(String text) {
    return ignoreCase ? inOneCase(text) : text;
  }

  static String inOneCase(String text) {
    return mapped(text, c -> Character.toLowerCase(Character.toUpperCase(c)));
  }

  private static String mapped(String text, IntUnaryOperator letter) {
    int[] letters = text.codePoints().map(letter).toArray();
    return new String(letters, 0, letters.length);
  }

  /** The columns that a query is to compare in lower case. */
  BitSet lowered() {
    return lowered;
  }

  /**
   * What to ask the database for. Its lower() may go by words, by letters, or know only ASCII, as
   * PostgreSQL's does in the C locale.
   */
  List<List<@Nullable Object>> spellings(List<@Nullable Object> values) {
    return !ignoreCase
        ? List.of(values)
        : List.of(
            lower(values, text -> text.toLowerCase(Locale.ROOT)),
            lower(values, text -> mapped(text, Character::toLowerCase)),
            lower(values, this::folded),
            lower(values, text -> mapped(text, c -> c < 128 ? Character.toLowerCase(c) : c)));
  }

  private List<@Nullable Object> lower(List<@Nullable Object> values, UnaryOperator<String> how) {
    List<@Nullable Object> spelling = new ArrayList<>(values);
    lowered.stream().forEach(i -> spelling.set(i, how.apply(String.valueOf(values.get(i)))));
    return spelling;
  }

  /** What to compare the values of the rule's columns by. */
  List<?> ofColumns(List<?> values) {
    return comparable(columns, values);
  }

  /**
   * What to compare the form's rows by; empty if a value is null. A new parent counts as itself.
   */
  List<Object> ofEntity(Object entity) {
    List<Object> values = new ArrayList<>(attributes.size());
    for (MappedAttribute attribute : attributes) {
      Object value = attribute.property.get(entity);
      if (value == null) {
        return List.of();
      } else if (attribute.kind == MappedAttribute.Kind.ENTITY) {
        RowKey key = mapping.key(value);
        values.add(key != null ? key : new IdentityKey(value));
      } else {
        ColumnQuery own = mapping.columns(List.of(attribute));
        values.add(comparable(own, own.values(entity)));
      }
    }
    return values;
  }

  private List<?> comparable(ColumnQuery of, List<?> values) {
    List<@Nullable Object> comparable = new ArrayList<>(ColumnQuery.comparable(values));
    for (int i = 0; i < comparable.size(); i++) {
      Map<String, String> equal = representatives.get(last(of.paths().get(i)));
      if (equal != null && comparable.get(i) instanceof String text) {
        comparable.set(i, equal.getOrDefault(folded(text), folded(text)));
      }
    }
    return comparable;
  }
}
