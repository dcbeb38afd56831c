package dev.composedforms.internal.save;

import dev.composedforms.Change;
import dev.composedforms.FormObject;
import dev.composedforms.SavedChange.Kind;
import dev.composedforms.internal.attributes.AttributeChange;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.FormAttributes;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.attributes.PropertyRef;
import dev.composedforms.internal.attributes.ResolvedAttribute;
import dev.composedforms.internal.attributes.RowOrder;
import dev.composedforms.internal.attributes.RowsStart;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.messages.Labels;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Types;
import dev.composedforms.internal.write.WrittenValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists what a save has written for one form, by its declared attributes and its rows. */
final class SavedChanges {

  /**
   * One list, after the write.
   *
   * @param former the rows of its start, and the removed ones
   * @param owned null if it is a field of the form
   */
  private record Written(
      FormField field,
      List<Object> former,
      List<Object> rows,
      boolean ordered,
      @Nullable OwnedRows owned) {}

  /** What all forms of one save share. */
  record Report(FormRun run, MemberTree tree, WrittenValues values, Set<RowCollection> ordered) {

    /** Gives each form its list, which has those of the forms inside it too. */
    void publish() {
      new SavedChanges(this, tree.root).publish();
    }
  }

  private final Report save;
  private final MemberNode node;
  private final FormState form;
  private final Labels labels;

  private SavedChanges(Report save, MemberNode node) {
    this.save = save;
    this.node = node;
    form = Objects.requireNonNull(node.state);
    labels = form.context.texts().labels(form.definition().type());
  }

  private List<SavedEntry> publish() {
    List<SavedEntry> entries = new ArrayList<>();
    for (Attribute attribute : form.definition().attributes()) {
      addAttribute(form.attributes.bind(attribute), attribute.name(), entries);
    }
    for (FormField field : form.definition().fields()) {
      Object value = field.member() == null ? null : form.fields.read(field);
      if (field.member() != null && field.rows()) {
        RowCollection list = form.rows.of(field);
        List<Object> former = new ArrayList<>(list.startRows());
        List<Object> removed = save.tree.savesAll() ? List.of() : removedFrom(field);
        if (!removed.isEmpty()) {
          former.addAll(RowOrder.without(removed, former.stream().map(this::real).toList()));
        }
        addRows(
            new Written(field, former, LazyValues.rowsOf(value), save.ordered.contains(list), null),
            entries);
      } else if (value instanceof FormObject) {
        ofNested(value).forEach(each -> entries.add(each.within(field.name(), field.name(), null)));
      } else if (value != null) {
        addRemoval(field, value, entries);
        addLists(field, value, entries);
      }
    }
    Set<PropertyRef> places = new HashSet<>();
    entries.removeIf(entry -> entry.place != null && !places.add(entry.place));
    form.activity.setSavedChanges(entries);
    return entries;
  }

  /** A deleted record is one entry, as a removed row is. Its attributes have not been emptied. */
  private void addRemoval(FormField field, Object member, List<SavedEntry> entries) {
    MemberNode known = save.tree.find(real(member));
    if (save.run.deletesAllMembers() && known != null && known.isDeleted() && !wasNew(member)) {
      Change change = new AttributeChange(member, null, false, form.context);
      entries.add(
          new SavedEntry(
              Kind.REMOVED, field.name(), labels.of(field.name()), change, member, null));
    }
  }

  private List<Object> removedFrom(FormField field) {
    return node.children.stream()
        .filter(child -> child.isDeleted() && child.list == null && child.name.equals(field.name()))
        .map(child -> child.object)
        .toList();
  }

  private Object real(Object member) {
    return member instanceof FormObject nested
        ? FormState.of(nested).form()
        : save.tree.unproxy(member);
  }

  private List<SavedEntry> ofNested(Object nested) {
    MemberNode inner = save.tree.find(nested);
    return inner == null || inner.fate == MemberNode.Fate.LEAVE_OUT || !node.equals(inner.parent)
        ? List.of()
        : new SavedChanges(save, inner).publish();
  }

  private void addLists(FormField field, Object holder, List<SavedEntry> entries) {
    for (OwnedRows list : form.fields.owned.in(field, holder)) {
      if (!save.tree.leavesOut(list.parent)) {
        List<Object> former = save.values.wasNew(list.parent) ? List.of() : list.start().rows();
        addRows(new Written(list.field, former, list.rows(), list.storesOrder(), list), entries);
      }
    }
  }

  private boolean wasNew(Object row) {
    return save.values.wasNew(form.members.entityOf(row));
  }

  /** Whether the list has just the rows that it had, and each is a stored entity that stays. */
  private boolean hasKeptItsRows(Written list) {
    for (Object row : list.rows) {
      MemberNode member = save.tree.find(row);
      if (member == null
          || member.context == null
          || !member.isSaved()
          || save.values.wasNew(row)) {
        return false;
      }
    }
    return Containers.isIdentical(list.former, list.rows);
  }

  private void addRows(Written list, List<SavedEntry> entries) {
    if (hasKeptItsRows(list)) {
      boolean showsRows =
          !form.definition().delegatedTo(list.field).isEmpty()
              || !form.definition().listsIn(list.field).isEmpty();
      for (int i = 0; showsRows && i < list.rows.size(); i++) {
        addChangesInRow(list, i, i, entries);
      }
    } else {
      addRearranged(list, entries);
    }
  }

  private void addChangesInRow(Written list, int index, int before, List<SavedEntry> entries) {
    Object row = list.rows.get(index);
    for (SavedEntry inner : inRow(list.field, row)) {
      entries.add(inner.within(path(list, index), path(list, before), row));
    }
  }

  private void addRearranged(Written list, List<SavedEntry> entries) {
    List<Object> saved = new ArrayList<>(list.rows);
    saved.removeIf(row -> !save.tree.isMember(real(row)) || save.tree.passesOver(real(row)));
    List<Object> stored = list.former.stream().filter(row -> !wasNew(row)).toList();
    Set<Object> moved =
        list.ordered
            ? MovedRows.of(
                RowOrder.among(stored, saved),
                RowOrder.among(saved, stored),
                list.owned == null ? List.of() : list.owned.movedRows())
            : Set.of();
    Set<Object> kept = IdentityKey.setOf(saved);
    IdentityHashMap<Object, Integer> old = new IdentityHashMap<>();
    for (int i = 0; i < list.former.size(); i++) {
      Object row = list.former.get(i);
      MemberNode member = save.tree.find(real(row));
      if (!wasNew(row)) {
        old.put(row, i);
        if (!kept.contains(row) && (list.owned != null || (member != null && member.isDeleted()))) {
          entries.add(ofRow(Kind.REMOVED, list, i, row, row, null));
        }
      }
    }
    for (int i = 0; i < list.rows.size(); i++) {
      Object row = list.rows.get(i);
      if (kept.contains(row)) {
        Integer before = old.get(row);
        if (before == null) {
          entries.add(ofRow(Kind.ADDED, list, i, row, null, row));
        } else if (moved.contains(row)) {
          entries.add(ofRow(Kind.MOVED, list, i, row, before, i));
        }
        addChangesInRow(list, i, before == null ? i : before, entries);
      }
    }
  }

  private static String path(Written list, int index) {
    return list.field.key() + "[" + index + "]";
  }

  private SavedEntry ofRow(
      Kind kind, Written list, int index, Object row, @Nullable Object from, @Nullable Object to) {
    Change change = new AttributeChange(from, to, false, form.context);
    return new SavedEntry(kind, path(list, index), labels.of(list.field.name()), change, row, null);
  }

  private List<SavedEntry> inRow(FormField field, Object row) {
    List<SavedEntry> entries = new ArrayList<>(0);
    MemberNode member = save.tree.find(row);
    boolean unwritten = member != null && member.context != null && !save.values.has(row);
    for (Attribute attribute : form.definition().delegatedTo(field)) {
      BoundAttribute bound = form.attributes.bind(attribute, row);
      if (!unwritten || bound.change() != null) {
        addAttribute(bound, field.name() + "." + attribute.name(), entries);
      }
    }
    if (row instanceof FormObject) {
      List<SavedEntry> own = ofNested(row);
      entries.addAll(form.definition().delegatedTo(field).isEmpty() ? own : List.of());
    }
    addLists(field, row, entries);
    return entries;
  }

  private void addAttribute(BoundAttribute bound, String labelKey, List<SavedEntry> entries) {
    ResolvedAttribute resolved = bound.resolve();
    PropertyRef place = resolved == null ? null : resolved.place();
    if (place == null || save.tree.leavesOut(place.bean()) || bound.versionedEntity() != null) {
      return;
    }
    Change change = changeOf(bound, place);
    if (change != null) {
      entries.add(
          new SavedEntry(
              Kind.CHANGED, bound.attribute().name(), labels.of(labelKey), change, null, place));
    }
  }

  /** Where neither a baseline nor a start has the old value, it is the one before the input. */
  private @Nullable Change changeOf(BoundAttribute bound, PropertyRef place) {
    Object bean = place.bean();
    String property = Objects.requireNonNull(place.property());
    MemberNode member = save.tree.find(bean);
    if (member != null && member.state != null) {
      return save.run.wasPersisted(member.state)
          ? change(bound, member.state.baseline.startOf(property, bound.current()))
          : created(bound);
    } else if (!isPersistent(bean, property)) {
      return member != null && member.isDeleted() ? null : bound.change();
    } else if (member != null && member.isDeleted()) {
      Object old =
          bound.change() == null ? bound.current() : Objects.requireNonNull(bound.change()).from();
      return save.run.deletesAllMembers()
              || save.values.wasNew(bean)
              || !FormAttributes.isPresent(old)
          ? null
          : change(bound, old, null);
    } else if (member != null && member.list != null && member.isEmbeddable()) {
      RowsStart start = member.list.start();
      return start.has(bean) && !save.values.wasNew(member.list.parent)
          ? change(bound, start.valuesOf(bean).get(bound.attribute().name()))
          : created(bound);
    } else if (save.values.wasNew(bean)) {
      return created(bound);
    }
    WrittenValues.Replaced replaced = save.values.replaced(bean, property);
    Class<?> type = Types.boxed(Types.raw(bound.attribute().type()));
    if (replaced == null) {
      return null;
    } else if (replaced.value() != null
        && !type.isInstance(replaced.value())
        && bound.change() != null) {
      return bound.change(); // the getter converts what the field holds
    }
    return change(bound, replaced.value());
  }

  /** A computed property is not read unasked, since its getter may count on other values. */
  private boolean isPersistent(Object bean, String property) {
    JpaContext jpa = form.context.lookup().anyContextOf(bean);
    return jpa == null
        ? form.fields.owned.lastListOf(bean) != null
        : jpa.mapping.typeOf(bean).attribute(FormPath.head(property)) != null;
  }

  private @Nullable Change created(BoundAttribute bound) {
    Object value = bound.current();
    return FormAttributes.isPresent(value) ? change(bound, null, value) : null;
  }

  private @Nullable Change change(BoundAttribute bound, @Nullable Object from) {
    return change(bound, from, bound.current());
  }

  private @Nullable Change change(
      BoundAttribute bound, @Nullable Object from, @Nullable Object to) {
    return form.context.sameValue(from, to)
        ? null
        : new AttributeChange(from, to, bound.attribute().masked(), form.context);
  }
}
