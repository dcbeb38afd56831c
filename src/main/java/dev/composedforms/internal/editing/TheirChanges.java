package dev.composedforms.internal.editing;

import dev.composedforms.Change;
import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.AttributeChange;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.baseline.RivalChanges.Difference;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.members.FormActivity;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** After a conflict: what others have stored, by the form's attributes and paths. */
public final class TheirChanges {

  private final RivalView view;
  private final Set<Object> goneRows = IdentityKey.newSet();
  private final Set<Object> reported = IdentityKey.newSet();
  private final Map<String, Change> changes = new LinkedHashMap<>();

  private TheirChanges(RivalView view) {
    this.view = view;
  }

  public static Map<String, Change> of(FormState form) {
    form.baseline.ensure();
    if (form.activity.outcome() != FormActivity.Outcome.STALE) {
      return Map.of();
    }
    return form.context.reading(() -> in(new RivalView(form)));
  }

  /** The same, for a caller that has read the stored state, and has the form's lock. */
  static Map<String, Change> in(RivalView view) {
    TheirChanges theirs = new TheirChanges(view);
    theirs.addForm(view.form, "");
    view.form.activity.noteListedAsGone(theirs.goneRows);
    return Collections.unmodifiableMap(theirs.changes);
  }

  private void put(String path, @Nullable Object from, @Nullable Object to, boolean masked) {
    changes.put(path, new AttributeChange(from, to, masked, view.form.context));
  }

  private void addForm(FormState form, String prefix) {
    for (Attribute attribute : form.definition().attributes()) {
      Difference difference =
          attribute.source() == null
              ? null
              : view.byPlace.get(form.attributes.bind(attribute).place());
      if (difference != null && reported.add(difference)) {
        put(prefix + attribute.name(), difference.from(), difference.to(), attribute.masked());
      }
    }
    for (FormField field : form.definition().fields()) {
      Object value = field.member() == null ? null : form.fields.read(field);
      if (value instanceof FormObject nested) {
        addNested(nested, prefix + field.name());
      } else if (value instanceof List<?> rows) {
        RowCollection list = form.rows.of(field);
        addRows(
            form, field, rows, list.startRows(), view.changeOf(form, list), prefix + field.name());
      } else if (value != null && view.gone.contains(form.members.entityOf(value))) {
        put(prefix + field.name(), value, null, false);
      } else if (value != null) {
        addLists(form, field, value, prefix);
      }
    }
  }

  private void addNested(FormObject nested, String path) {
    if (reported.add(FormState.of(nested))) {
      addForm(FormState.of(nested), path + ".");
    }
  }

  /** After the list's own rows come those that they have added, and those that I have removed. */
  private void addRows(
      FormState form,
      FormField field,
      List<?> rows,
      List<Object> start,
      RivalView.ListChange theirs,
      String name) {
    int index = 0;
    for (Object row : rows.toArray()) {
      String path = name + "[" + index++ + "]";
      if (row != null && view.hasLeft(row, theirs)) {
        goneRows.add(row);
        put(path, row, null, false);
      } else if (row != null) {
        addRow(form, field, row, path);
      }
    }
    for (Object added : theirs.added()) {
      put(name + "[" + index++ + "]", null, added, false);
    }
    Set<Object> present = IdentityKey.setOf(rows);
    for (Object row : start) {
      int before = changes.size();
      if (!present.contains(row) && !view.hasLeft(row, theirs)) {
        addRow(form, field, row, name + "[" + index + "]");
      }
      index += changes.size() > before ? 1 : 0;
    }
  }

  private void addLists(FormState form, FormField field, Object holder, String prefix) {
    for (OwnedRows list : form.fields.owned.in(field, holder)) {
      String name = prefix + list.field.key();
      Difference values = list.field.holdsEmbeddables() ? view.differenceOf(list) : null;
      if (values != null) {
        addEmbeddables(form, list, values, name);
      } else {
        addRows(form, list.field, list.rows(), list.start().rows(), view.changeOf(list), name);
      }
    }
  }

  /** They have no id: of those that only one side has, the first stands for the first. */
  private void addEmbeddables(FormState form, OwnedRows list, Difference values, String name) {
    List<Attribute> attributes = form.definition().delegatedTo(list.field);
    List<Object> before = new ArrayList<>(Containers.elements(values.from()));
    List<Object> after = new ArrayList<>(Containers.elements(values.to()));
    before.removeIf(Objects::isNull);
    after.removeIf(Objects::isNull);
    Map<Integer, Object> changed = new LinkedHashMap<>();
    for (int i = 0; i < before.size(); i++) {
      Object old = before.get(i);
      int twin =
          IntStream.range(0, after.size())
              .filter(
                  at -> attributes.stream().noneMatch(each -> differs(each, old, after.get(at))))
              .findFirst()
              .orElse(-1);
      if (twin < 0) {
        changed.put(i, old);
      } else {
        after.remove(twin);
      }
    }
    int end = list.rows().size();
    Iterator<Object> theirs = after.iterator();
    for (Map.Entry<Integer, Object> old : changed.entrySet()) {
      List<Object> start = list.start().rows();
      int index =
          old.getKey() < start.size()
              ? Containers.indexOf(list.rows(), start.get(old.getKey()))
              : -1;
      String path = name + "[" + (index < 0 ? end++ : index) + "]";
      Object now = theirs.hasNext() ? theirs.next() : null;
      if (now == null) {
        put(path, old.getValue(), null, false);
      }
      for (Attribute each : attributes) {
        if (now != null && differs(each, old.getValue(), now)) {
          put(path + "." + each.name(), read(each, old.getValue()), read(each, now), each.masked());
        }
      }
    }
    while (theirs.hasNext()) {
      put(name + "[" + end++ + "]", null, theirs.next(), false);
    }
  }

  private boolean differs(Attribute attribute, Object one, Object other) {
    return !view.form.context.sameValue(read(attribute, one), read(attribute, other));
  }

  private static @Nullable Object read(Attribute attribute, Object row) {
    return Objects.requireNonNull(attribute.property()).get(row);
  }

  private void addRow(FormState form, FormField field, Object row, String path) {
    if (row instanceof FormObject nested) {
      addNested(nested, path);
      return;
    }
    for (Difference difference : view.differencesOf(form.members.entityOf(row))) {
      if ((difference.attribute().plural || difference.attribute().embedded == null)
          && form.definition().list(field, difference.path()) == null) {
        Attribute attribute = form.definition().delegateFor(field, difference.path());
        if (attribute == null
            && (field.mapping() != null || !form.definition().delegatedTo(field).isEmpty())) {
          continue; // the form does not show that column, and so neither may a conflict
        }
        String shown =
            attribute == null
                ? difference.path()
                : attribute.name() + difference.path().substring(attribute.propertyName().length());
        put(
            path + "." + shown,
            difference.from(),
            difference.to(),
            form.definition().secrets().includes(difference.path())
                || (attribute != null && attribute.masked()));
      }
    }
    addLists(form, field, row, path + ".");
  }
}
