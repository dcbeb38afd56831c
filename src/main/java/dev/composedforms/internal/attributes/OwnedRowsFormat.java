package dev.composedforms.internal.attributes;

import dev.composedforms.internal.definition.FormField;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lists of {@code Rows} in JDK types and the user's objects, for a stored session. */
public final class OwnedRowsFormat {
  private OwnedRowsFormat() {}

  /** One entry for each list that the form has read. It reads nothing itself. */
  public static List<List<?>> export(OwnedLists lists) {
    List<List<?>> plain = new ArrayList<>();
    for (OwnedRows list : lists.known()) {
      if (list.ownAsSeen != null && !Modifier.isTransient(list.field.field().getModifiers())) {
        plain.add(
            new ArrayList<>(
                List.of(
                    list.field.name(),
                    list.parent,
                    new ArrayList<>(list.shown),
                    list.ownAsSeen.toArray(),
                    new ArrayList<>(list.start.rows()),
                    new ArrayList<>(list.start.values),
                    new ArrayList<>(list.removed),
                    new ArrayList<>(list.moved),
                    list.held,
                    new IdentityHashMap<>(list.numbers.former))));
      }
    }
    return plain;
  }

  /** Takes one entry back in. That of a list which the form no longer declares is dropped. */
  @SuppressWarnings("unchecked")
  public static void restore(OwnedLists lists, List<?> plain) {
    FormField field = lists.context.definition.field((String) plain.get(0));
    if (field != null && field.mapping() != null) {
      OwnedRows list = lists.ofEntity(field, plain.get(1));
      list.start =
          new RowsStart(
              (List<Object>) plain.get(4), (List<Map<String, @Nullable Object>>) plain.get(5));
      lists.noteRows(list.start.rows(), list);
      list.show((List<Object>) plain.get(2));
      list.ownAsSeen = new ArrayList<>(Arrays.asList((Object[]) plain.get(3)));
      list.removed = (List<Object>) plain.get(6);
      list.moved = (List<Object>) plain.get(7);
      list.held = (Boolean) plain.get(8);
      list.numbers.former.putAll((IdentityHashMap<Object, @Nullable Object>) plain.get(9));
    }
  }
}
