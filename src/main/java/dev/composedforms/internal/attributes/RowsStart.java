package dev.composedforms.internal.attributes;

import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.reflection.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows that an entity's collection had at the start, or at the last commit. */
public final class RowsStart {
  static final RowsStart NONE = new RowsStart(List.of(), List.of());

  private final List<Object> rows;

  /** For each embeddable, which has no baseline of its own: its attributes' values by name. */
  final List<Map<String, @Nullable Object>> values;

  private @Nullable IdentityHashMap<Object, Integer> indexes;

  RowsStart(List<Object> rows, List<Map<String, @Nullable Object>> values) {
    this.rows = rows;
    this.values = values;
  }

  static RowsStart of(List<Object> rows, FormField field, FormDefinition form) {
    List<Map<String, @Nullable Object>> values = new ArrayList<>(0);
    for (Object row : field.holdsEmbeddables() ? rows : List.of()) {
      Map<String, @Nullable Object> ofRow = new HashMap<>();
      for (Attribute attribute : form.delegatedTo(field)) {
        Object value = AttributeValues.property(attribute).get(row);
        boolean entity = Types.isApplicationClass(Types.raw(attribute.type()));
        ofRow.put(attribute.name(), entity ? value : BasicValues.copy(value));
      }
      values.add(ofRow);
    }
    return new RowsStart(rows, values);
  }

  public List<Object> rows() {
    return rows;
  }

  private synchronized int indexOf(Object row) {
    if (indexes == null) {
      indexes = new IdentityHashMap<>(rows.size());
      for (int i = 0; i < rows.size(); i++) {
        indexes.put(rows.get(i), i);
      }
    }
    return indexes.getOrDefault(row, -1);
  }

  public boolean has(Object row) {
    return indexOf(row) >= 0;
  }

  /** What an embeddable's attributes held; nothing for any other row. */
  public Map<String, @Nullable Object> valuesOf(Object row) {
    return values.isEmpty() || !has(row) ? Map.of() : values.get(indexOf(row));
  }

  /** The start after a reload. It keeps the values that the reload has left as they were before. */
  RowsStart rebased(RowsStart before, RowsStart after, FormContext context) {
    for (Object row : after.rows) {
      valuesOf(row)
          .forEach(
              (name, old) -> {
                if (context.sameValue(before.valuesOf(row).get(name), after.valuesOf(row).get(name))
                    || !before.has(row)) {
                  after.valuesOf(row).put(name, old);
                }
              });
    }
    return after;
  }
}
