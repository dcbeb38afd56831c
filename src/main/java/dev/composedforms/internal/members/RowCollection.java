package dev.composedforms.internal.members;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.EditableRows;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.definition.ConditionMethod;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.SetAsList;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.managed.HeldRows;
import dev.composedforms.internal.members.ListOrigin.RecordChange;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One list of rows: what it had at the start, what it was last seen to have, and the rows that the
 * next save deletes. It changes the list so that JPA stores nothing before that save.
 */
public final class RowCollection implements EditableRows {

  /**
   * One row to delete.
   *
   * @param record the form's first entity when the row was removed; null if it has only lists
   */
  public record Removal(Object row, @Nullable Object record) {}

  /** The object in the field at one moment, and its rows. */
  public record Contents(@Nullable Object list, List<Object> rows) {}

  private final FormState form;

  /** Null for the lists that were added at run time, of which only the removals are kept. */
  private final @Nullable FormField field;

  final List<Removal> removals = new ArrayList<>(0);

  /** Null until the form has first been used. */
  @Nullable Contents start;

  private @Nullable Object seenList;
  private List<Object> seen = List.of();

  /** Whether others have the seen rows too, which must then be copied before they are changed. */
  private boolean seenIsShared = true;

  /** Whether the application has put another list in the field since it was last seen. */
  boolean replaced;

  /** The last list that the form itself has put in the field. */
  private @Nullable Object substitute;

  RowCollection(FormState form, @Nullable FormField field) {
    this.form = form;
    this.field = field;
  }

  @Override
  public String name() {
    return field == null ? "" : field.name();
  }

  public @Nullable FormField field() {
    return field;
  }

  /** Whether it is a field whose rows are saved. */
  public boolean isMember() {
    return field != null && field.member() != null;
  }

  @Override
  public @Nullable ConditionMethod writableIf() {
    return field == null || field.member() == null ? null : field.member().writableIf();
  }

  /** What the field holds now. */
  public @Nullable Object value() {
    return field == null ? null : form.fields.read(field);
  }

  @SuppressWarnings("unchecked")
  @Nullable List<Object> list() {
    return value() instanceof List<?> list ? (List<Object>) list : null;
  }

  /** Puts another list in the field, which stands for the same one. */
  void substitute(@Nullable Object list) {
    form.fields.substitute(Objects.requireNonNull(field), list);
    substitute = value();
  }

  private List<?> readable() {
    List<?> list = list();
    return list == null || LazyValues.sizeOf(list) < 0 ? List.of() : HeldRows.readable(list);
  }

  /** The rows when the form last followed its fields, with their nulls. */
  List<Object> seen() {
    seenIsShared = true;
    return seen;
  }

  private List<Object> seenToChange() {
    if (seenIsShared) {
      seen = new ArrayList<>(seen);
      seenIsShared = false;
    }
    return seen;
  }

  void restoreSeen(List<Object> rows) {
    seen = rows;
    seenIsShared = true;
  }

  /** Whether the field has just the list and the rows that were last seen. */
  boolean isAsSeen() {
    return start != null && value() == seenList && Containers.isIdentical(readable(), seen);
  }

  /**
   * How many rows were added at its end, to judge by its first row and its last one as seen. It is
   * negative for any other change, and costs the same for each size.
   */
  int growth() {
    List<?> now = readable();
    int size = seen.size();
    boolean kept =
        size == 0
            ? now.isEmpty()
            : now.size() >= size
                && now.get(0) == seen.get(0)
                && now.get(size - 1) == seen.get(size - 1);
    return start != null && value() == seenList && kept ? now.size() - size : -1;
  }

  /** Notes the rows that were added at its end, and returns them. */
  List<Object> followGrowth() {
    List<?> now = readable();
    List<Object> added = new ArrayList<>(now.subList(seen.size(), now.size()));
    if (!added.isEmpty()) {
      seenToChange().addAll(added);
    }
    return added;
  }

  /**
   * Catches up with what the application has done to the field and to the form's record. Returns
   * whether the list was not as last seen.
   *
   * @param since tells what has become of a record that the form had
   */
  boolean follow(@Nullable Object lastRecord, Function<@Nullable Object, RecordChange> since) {
    if (!removals.isEmpty()
        && substitute instanceof HeldRows view
        && value() == HeldRows.unwrap(view)) {
      substitute(view); // for the user, the removed rows have left that list already
      replaced = false;
    }
    boolean changed = !isAsSeen();
    List<Object> before = seen;
    if (changed) {
      seenList = value();
      seen = new ArrayList<>(readable());
      seenIsShared = false;
    }
    RecordChange record = since.apply(lastRecord);
    boolean refilled =
        changed
            && record == RecordChange.NO_RECORD
            && !removals.isEmpty()
            && (replaced || isRefilled(before));
    boolean unrelated = changed && start != null && isUnrelated(start, lastRecord, refilled);
    removals.removeIf(
        removal -> ListOrigin.of(since.apply(removal.record), refilled, unrelated).endsRemovals);
    if (start == null) {
      start = contents();
    } else if (ListOrigin.of(record, refilled, unrelated).startsAnew) {
      start =
          record == RecordChange.SAME_OBJECT
              ? beforeEditsOf(Objects.requireNonNull(lastRecord))
              : contents();
      form.fields.dropInputOfDepartedRows();
    }
    replaced = false;
    return changed;
  }

  /**
   * The field as it is now, but for the rows that the record has gained or lost since its baseline.
   * Those are edits, though they reach the form in a new list.
   */
  private Contents beforeEditsOf(Object record) {
    Contents now = contents();
    TrackedEntity entry = form.context.tracked().find(form.context.lookup().unproxy(record));
    if (entry == null || !entry.isBound() || entry.baseline() == null) {
      return now;
    }
    Snapshot base = entry.baseline();
    Set<Object> had = IdentityKey.newSet();
    Set<Object> has = IdentityKey.newSet();
    base.forEachLink(entry.type(), (link, row) -> had.add(row));
    entry
        .current()
        .only(entry.type(), base::has)
        .forEachLink(entry.type(), (link, row) -> has.add(row));
    return new Contents(
        now.list,
        Stream.concat(
                startRows().stream().filter(row -> had.contains(row) && !has.contains(row)),
                now.rows.stream().filter(row -> had.contains(row) || !has.contains(row)))
            .toList());
  }

  /**
   * Whether it has none of the stored rows that it had, and that is not the work of adding new ones
   * or of putting a removed one back.
   */
  private boolean isRefilled(List<Object> before) {
    Set<Object> then = storedIdentities(before);
    Set<Object> now = storedIdentities(seen);
    return !then.equals(now)
        && Collections.disjoint(then, now)
        && removals.stream().map(Removal::row).noneMatch(IdentityKey.setOf(seen)::contains);
  }

  private Set<Object> storedIdentities(List<Object> rows) {
    return rows.stream()
        .filter(Objects::nonNull)
        .map(form.members::identityOf)
        .filter(RowKey.class::isInstance)
        .collect(Collectors.toSet());
  }

  private boolean isUnrelated(Contents first, @Nullable Object record, boolean refilled) {
    if (!first.rows.isEmpty() && !seen.isEmpty() && first.rows.get(0) == seen.get(0)) {
      return false;
    }
    Set<Object> kept = IdentityKey.setOf(first.rows.isEmpty() ? List.of() : seen);
    if (!refilled) {
      removals.forEach(removal -> kept.add(removal.row));
    }
    boolean sameObject = isStartList(seenList) || (seenList != null && seenList == substitute);
    return first.rows.stream().noneMatch(kept::contains)
        && (first.rows.isEmpty() || !isCollectionOf(record))
        && (!sameObject || (record == null && !storedIdentities(seen).isEmpty()));
  }

  private boolean isCollectionOf(@Nullable Object entity) {
    JpaContext jpa = entity == null ? null : form.context.lookup().anyContextOf(entity);
    return entity != null && seenList != null && jpa != null && jpa.mapping.holds(entity, seenList);
  }

  /** The field as it is now. */
  public Contents contents() {

    boolean asSeen =
        value() == seenList
            && Containers.isIdentical(readable(), seen)
            && Containers.indexOf(seen, null) < 0;
    return new Contents(HeldRows.unwrap(value()), asSeen ? seen() : LazyValues.rowsOf(value()));
  }

  /** The rows that it had at the start, or at the last commit. */
  public List<Object> startRows() {
    return start == null ? List.of() : start.rows;
  }

  /** Has it count as having had these rows. */
  public void setStartRows(List<Object> rows) {
    start = new Contents(start == null ? null : start.list, rows);
  }

  /** Whether the field held that very list at the start. */
  public boolean isStartList(@Nullable Object list) {
    return start != null && SetAsList.unwrap(start.list) == SetAsList.unwrap(HeldRows.unwrap(list));
  }

  /** The rows of its start that may have left it. Most are still there, in their order. */
  @SuppressWarnings("ReferenceEquality")
  List<Object> formerRows() {
    List<Object> rows = startRows();
    int next = rows == seen ? rows.size() : 0;
    for (int i = 0; i < seen.size() && next < rows.size(); i++) {
      if (seen.get(i) == rows.get(next)) {
        next++;
      }
    }
    return rows.subList(next, rows.size());
  }

  /** The rows that the next save deletes, as of when the form last followed its fields. */
  public List<Removal> removals() {
    return Collections.unmodifiableList(removals);
  }

  @Override
  public List<Object> removedRows() {
    return removals.isEmpty() ? List.of() : removals.stream().map(Removal::row).toList();
  }

  /** Whether it has other rows than at its start, or another order. */
  boolean differsFromStart() {
    return !identities(startRows()).equals(identities(LazyValues.rowsOf(value())));
  }

  private List<Object> identities(List<Object> rows) {
    return rows.stream().map(form.members::identityOf).toList();
  }

  /** Gives the field the list of its start, with the rows that it had. */
  void restoreStart() {
    removals.clear();
    if (start != null && start.list instanceof List<?> list) {
      boolean asItWas = LazyValues.sizeOf(list) < 0 || Containers.update(list, null, start.rows);
      substitute(asItWas ? list : new ArrayList<>(start.rows));
    } else if (start != null && field != null && substitute != null && value() == substitute) {
      substitute(start.list);
    }
  }

  /** Takes back what has happened between two moments, unless more has happened since. */
  void undo(Contents before, Contents later) {
    List<Object> list = list();
    if (list != null
        && list == before.list
        && !Containers.isIdentical(before.rows, later.rows)
        && Containers.isIdentical(LazyValues.rowsOf(list), later.rows)) {
      Containers.update(list, null, before.rows);
    }
  }

  /** Gives it just these rows, with no removal and nothing held back. */
  public void setRows(List<Object> rows) {
    List<Object> list = list();
    if (list == null || !Containers.update(list, null, rows)) {
      substitute(new ArrayList<>(rows));
    }
  }

  @Override
  public Object addNewRow() {
    List<Object> old = list();
    int before = old == null ? 0 : old.size();
    Method factory =
        Objects.requireNonNull(
            Objects.requireNonNull(Objects.requireNonNull(field).member()).newRow());
    Object row = Reflection.call(factory, form.form());
    if (row == null) {
      throw new FormException(Reflection.place(factory) + " returned null. Have it make a row.");
    }
    List<Object> list = list();
    if (list == null || list.size() == before || Containers.indexOf(readable(), row) < 0) {
      holdBackIfManaged(row);
      insert(readable().size(), row);
    }
    return row;
  }

  private void insert(int index, Object row) {
    List<Object> list = list();
    try {
      if (list != null && index == list.size()) {
        list.add(row);
        return;
      } else if (list != null) {
        list.add(index, row);
        return;
      }
    } catch (UnsupportedOperationException unmodifiable) {
      // It gets a copy.
    }
    List<Object> copy = new ArrayList<>(readable());
    copy.add(index, row);
    substitute(copy);
  }

  @Override
  public void arrange(List<Object> wanted) {
    Set<Object> others = IdentityKey.setOf(LazyValues.rowsOf(value()));
    wanted.forEach(others::remove);
    form.rows.removeAll(others);
    if (!Containers.isIdentical(LazyValues.rowsOf(value()), wanted)) {
      holdBackIfManaged(form.context.lookup().unproxy(wanted.get(0)));
      if (value() instanceof HeldRows view) {
        view.arrange(wanted);
      } else {
        setRows(wanted);
      }
    }
  }

  /** What a callback adds needs no holding back: a save that does not go ahead undoes it. */
  private void holdBackIfManaged(Object row) {
    List<Object> list = list();
    Object holder = list == null || form.activity.isOpen() ? null : managedHolder(list, row, false);
    if (list != null && holder != null) {
      HeldRows view = HeldRows.of(list);
      view.holdBack(holder);
      substitute(view);
    }
  }

  private @Nullable Object managedHolder(List<Object> list, Object row, boolean onlyIfManaged) {
    JpaContext jpa = row instanceof FormObject ? null : form.context.lookup().anyContextOf(row);
    if (jpa == null || (onlyIfManaged && !jpa.manages(row))) {
      return null;
    }
    List<Object> others = new ArrayList<>();
    form.definition().fields().stream()
        .map(form.fields::read)
        .filter(Objects::nonNull)
        .forEach(others::add);
    return HeldRows.managedHolder(jpa, list, jpa.real(row), others);
  }

  /** Takes rows out of the field's list, for the next save to delete. */
  void remove(List<Object> rows, @Nullable Object record) {
    List<Object> list = Objects.requireNonNull(list());
    List<Object> rest = remove(list, rows, record);
    if (value() != rest) {
      substitute(rest);
    }
    seenList = rest;
    Containers.removeAll(seenToChange(), IdentityKey.setOf(rows));
  }

  /** The same for any list. Returns that, or what is to stand in its place. */
  List<Object> remove(List<Object> list, List<Object> rows, @Nullable Object record) {
    Set<Object> gone = IdentityKey.setOf(rows);
    rows.forEach(row -> removals.add(new Removal(row, record)));
    if (list instanceof HeldRows
        || rows.stream().anyMatch(row -> managedHolder(list, row, true) != null)) {
      HeldRows view = HeldRows.of(list);
      view.hide(gone);
      return view;
    }
    try {
      Containers.removeAll(list, gone);
      return list;
    } catch (UnsupportedOperationException unmodifiable) {
      List<Object> rest = new ArrayList<>(list);
      rest.removeIf(gone::contains);
      return rest;
    }
  }

  /**
   * Puts a row that the database would not delete back where it was, so that the user sees it there
   * and can save the rest. It can be repeated.
   */
  public void putBack(Object row, UnaryOperator<Object> unproxy) {
    removals.removeIf(removal -> unproxy.apply(removal.row) == row);
    List<Object> now = new ArrayList<>(readable());
    now.replaceAll(each -> each == null ? now : unproxy.apply(each));
    if (list() != null && Containers.indexOf(now, row) < 0) {
      List<Object> first = startRows().stream().map(unproxy).toList();
      int known = Containers.indexOf(first, row);
      int after = -1;
      for (int i = (known < 0 ? first.size() : known) - 1; i >= 0 && after < 0; i--) {
        after = Containers.indexOf(now, first.get(i));
      }
      insert(after + 1, known < 0 ? row : startRows().get(known));
    }
  }

  /**
   * Keeps the field the very collection of an entity. A provider puts one of its own in a new
   * entity's place, and what is added to the old one would then never be linked.
   */
  public void keepCollectionOf(UnitMapping.Link link, TransactionHooks hooks) {
    Object now = link.attribute().property.get(link.holder());
    if (now != link.value() && field != null && field.field().getType().isInstance(now)) {
      exchange(link.value(), now);
      hooks.onRollback(() -> exchange(now, link.value()));
    }
  }

  private void exchange(@Nullable Object from, @Nullable Object to) {
    if (SetAsList.unwrap(value()) == from) {
      SetAsList before = value() instanceof SetAsList view ? view : null;
      substitute(to);
      if (before != null && value() instanceof SetAsList view) {
        view.restore(before.export());
      }
    }
  }
}
