package dev.composedforms.internal.transfer;

import dev.composedforms.UnknownAttributeException;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.RowPaths;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads flat keys, as a servlet's parameters are: {@code name}, {@code lines[0].qty}. */
public final class ParameterAssignment {
  private static final String REMOVE = "_remove";
  private static final FormPath ID = FormPath.of(RowList.ID);
  private static final Converted NO_ID = new Converted.Value(null);

  private final FormState form;
  private final Assignment assignment;
  private final Locale locale;

  private ParameterAssignment(FormState form, Assignment assignment) {
    this.form = form;
    this.assignment = assignment;
    locale = form.context.locale();
  }

  public static void run(FormState form, Map<String, ?> input) {
    Assignment.run(form, assignment -> new ParameterAssignment(form, assignment).read(input));
  }

  /** The same with the permitted keys alone. */
  public static void run(FormState form, Map<String, ?> input, List<String> permitted) {
    Map<String, @Nullable Object> allowed = new LinkedHashMap<>();
    for (String name : permitted) {
      FormPath path = FormPath.parse(name);
      if (form.definition().find(name) == null
          && RowList.isVisible(form.definition(), form.definition().list(null, name))) {
        input.keySet().stream()
            .filter(key -> isKeyOfList(form, name, key))
            .forEach(key -> allowed.put(key, input.get(key)));
        continue;
      } else if (!isKeyOfRows(form, path)) {
        form.attributes.named(name);
      }
      if (input.containsKey(name)) {
        allowed.put(name, input.get(name));
        // Without its id the value could reach another row.
        for (FormPath row = path; !row.isRoot(); row = row.parent()) {
          String id = row.attribute(RowList.ID).toString();
          if (row.last() instanceof FormPath.Row && input.containsKey(id)) {
            allowed.put(id, input.get(id));
          }
        }
      }
    }
    run(form, allowed);
  }

  private static boolean isKeyOfList(FormState form, String list, String key) {
    FormPath path = FormPath.parse(key);
    return isKeyOfRows(form, path) && path.list().equals(list);
  }

  private static boolean isKeyOfRows(FormState form, FormPath path) {
    RowPaths.Declared end = RowPaths.Declared.at(form.definition(), null, path);
    FormField list = end == null ? null : end.list();
    return end != null
        && list != null
        && RowList.isVisible(end.form(), list)
        && ((end.name().equals(RowList.ID) && !list.holdsEmbeddables())
            || (end.name().equals(REMOVE) && list.hasNewRow())
            || end.isAttribute());
  }

  /**
   * The keys that lead into one list: for each row's number, the values by the rest of their keys.
   */
  private static final class Sent {
    final SortedMap<Integer, Map<FormPath, @Nullable Object>> rows = new TreeMap<>();

    static void add(Map<String, Sent> lists, FormPath path, @Nullable Object typed) {
      lists
          .computeIfAbsent(path.list(), unused -> new Sent())
          .rows
          .computeIfAbsent(path.rowIndex(), unused -> new LinkedHashMap<>())
          .put(path.fromRow(), typed);
    }
  }

  private void read(Map<String, ?> input) {
    Map<String, Sent> lists = new LinkedHashMap<>(0);
    input.forEach(
        (key, typed) -> {
          FormPath path = form.definition().find(key) == null ? FormPath.parse(key) : null;
          if (path == null || !isKeyOfRows(form, path)) {
            assignment.set(form.attributes.named(key), typed, locale);
          } else {
            Sent.add(lists, path, typed);
          }
        });
    lists.forEach(
        (name, sent) ->
            readList(listNamed(form, null, null, name), FormPath.of(name), null, sent.rows));
  }

  private static RowList listNamed(
      FormState form, @Nullable FormField outer, @Nullable Object row, String name) {
    return new RowList(form, Objects.requireNonNull(form.definition().list(outer, name)), row);
  }

  private void readList(
      RowList target,
      FormPath list,
      @Nullable ClientRows outer,
      SortedMap<Integer, Map<FormPath, @Nullable Object>> sent) {
    ClientRows rows = assignment.open(target, outer);
    FormField field = target.field();
    if (field.hasNewRow() && !rows.allows(sent.size(), list)) {
      return;
    }
    boolean byId =
        target.hasIds() && sent.values().stream().anyMatch(values -> values.containsKey(ID));
    List<Object> wanted = new ArrayList<>(rows.before);
    Set<Object> present = IdentityKey.setOf(wanted);
    Set<Object> removed = IdentityKey.newSet();
    sent.forEach(
        (index, values) -> {
          if (assignment.isHopeless()) {
            return;
          }
          FormPath at = list.row(index);
          Converted id = convert(String.class, byId ? values.get(ID) : null);
          Converted remove = convert(boolean.class, values.get(FormPath.of(REMOVE)));
          if (!(id instanceof Converted.Value given && remove instanceof Converted.Value goes)) {
            assignment.fault(
                at.attribute(id instanceof Converted.Value ? REMOVE : RowList.ID), "Invalid");
            return;
          }
          boolean removes = Objects.equals(goes.value(), true);
          Object row =
              given.value() != null ? rows.find(given.value(), at) : rowAt(rows, at, index, byId);
          if (row != null && present.add(row)) {
            wanted.add(row);
          }
          if (row != null && removes) {
            removed.add(row);
          } else if (row != null) {
            readRow(rows, row, at, values);
          }
        });
    if (wanted.size() > rows.before.size() || !removed.isEmpty()) {
      wanted.removeIf(removed::contains);
      rows.want(wanted, list);
    }
  }

  private Converted convert(Class<?> type, @Nullable Object typed) {
    Object plain = type == String.class && typed instanceof UUID ? typed.toString() : typed;
    return form.context.services().conversions.of(type).convert(plain, Locale.ROOT, true);
  }

  /** The row for values with no id. Beside rows that have one, it is never a stored row. */
  private @Nullable Object rowAt(ClientRows rows, FormPath at, int index, boolean byId) {
    Object row = index < rows.before.size() ? rows.before.get(index) : null;
    if (row != null && (!byId || rows.list.idOf(row) == null)) {
      return row;
    } else if (rows.list.field().hasNewRow()) {
      return rows.make(at);
    }
    throw new UnknownAttributeException(
        "%s.%s has no row for the values of row %d, and no newRow to make one. Add the row first."
            .formatted(form.definition().name(), rows.list.field().name(), index));
  }

  private void readRow(
      ClientRows rows, Object row, FormPath at, Map<FormPath, @Nullable Object> values) {
    Map<String, Sent> lists = new LinkedHashMap<>(0);
    values.forEach(
        (path, typed) -> {
          if (path.leadsIntoRow()) {
            Sent.add(lists, path, typed);
          } else {
            readValue(rows.list, row, path.toString(), typed);
          }
        });
    FormState inner = lists.isEmpty() ? null : rows.list.asForm(row);
    lists.forEach(
        (name, sent) ->
            readList(
                inner != null
                    ? listNamed(inner, null, null, name)
                    : listNamed(rows.list.form(), rows.list.field(), row, name),
                at.attribute(name),
                rows,
                sent.rows));
  }

  private void readValue(RowList list, Object row, String name, @Nullable Object typed) {
    BoundAttribute attribute = list.attribute(row, name);
    if (attribute != null
        && (!name.equals(RowList.ID)
            || (attribute.isWritable() && !NO_ID.equals(convert(String.class, typed))))) {
      assignment.set(attribute, typed, locale);
    }
  }
}
