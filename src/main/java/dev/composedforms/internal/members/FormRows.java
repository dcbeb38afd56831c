package dev.composedforms.internal.members;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.EditableRows;
import dev.composedforms.internal.attributes.OwnedLists;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.attributes.RowOrder;
import dev.composedforms.internal.attributes.RowPaths;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.managed.HeldRows;
import dev.composedforms.internal.managed.LentInput;
import dev.composedforms.internal.members.ListOrigin.RecordChange;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Names;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lists of one form, and the record that they belong to. */
public final class FormRows {

  private final FormState form;

  /** By the field's index; null where that cannot hold a list. */
  private final @Nullable RowCollection[] byField;

  private final RowCollection ofAddedLists;
  private final List<RowCollection> all = new ArrayList<>(1);

  /** The form's first entity when it last followed its fields. */
  @Nullable Object record;

  private boolean memberReplaced;

  FormRows(FormState form) {
    this.form = form;
    byField = new RowCollection[form.definition().fields().size()];
    for (FormField field : form.definition().fields()) {
      if (field.rows() || field.type().isAssignableFrom(List.class)) {
        byField[field.index()] = new RowCollection(form, field);
        all.add(of(field));
      }
    }
    ofAddedLists = new RowCollection(form, null);
    all.add(ofAddedLists);
  }

  public List<RowCollection> all() {
    return all;
  }

  /** The list in that field, which must be able to hold one. */
  public RowCollection of(FormField field) {
    return Objects.requireNonNull(byField[field.index()]);
  }

  /** The list of that name; for any other name, that of the lists which were added at run time. */
  public RowCollection named(String name) {
    return all.stream().filter(list -> list.name().equals(name)).findFirst().orElse(ofAddedLists);
  }

  void noteReplaced(FormField field) {
    if (field.rows()) {
      of(field).replaced = true;
    } else {
      memberReplaced |= field.member() != null;
    }
  }

  /** Catches up with what the application has done. Returns whether a list was not as last seen. */
  boolean follow(@Nullable Object now) {
    boolean changed = false;
    for (RowCollection list : all) {
      changed |= list.follow(record, earlier -> change(earlier, now));
    }
    record = now;
    memberReplaced = false;
    if (hasRemovals()) { // a removal ends when its row is in the form again
      Set<Object> present =
          form.members.all().stream().map(form.members::identityOf).collect(Collectors.toSet());
      dropRemovals(row -> present.contains(form.members.identityOf(row)));
    }
    return changed;
  }

  private RecordChange change(@Nullable Object earlier, @Nullable Object now) {
    if (earlier == now) {
      return now == null ? RecordChange.NO_RECORD : RecordChange.SAME_OBJECT;
    }
    boolean same =
        earlier == null
            ? !memberReplaced
            : now != null && form.members.identityOf(earlier).equals(form.members.identityOf(now));
    return same ? RecordChange.SAME_ENTITY : RecordChange.OTHER_ENTITY;
  }

  private boolean hasRemovals() {
    for (RowCollection list : all) {
      if (!list.removals.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Ends the removals of some rows, which so stay stored. */
  public void dropRemovals(Predicate<Object> rows) {
    all.forEach(list -> list.removals.removeIf(removal -> rows.test(removal.row())));
  }

  /** Adds a new row to the list at a path. */
  public void addRowTo(String path) {
    form.definition().check();
    RowPaths.ListAt at = form.attributes.listAt(path);
    FormPath parsed = FormPath.parse(path);
    if (at == null
        && parsed.leadsIntoRow()
        && form.definition().list(null, parsed.list()) != null) {
      throw new FormException(
          "%s has no list '%s'. Each row on the way must be there, and declare the next list."
              .formatted(form.definition().name(), Names.printable(path)));
    } else if (at == null || !at.field().hasNewRow()) {
      throw noSuchList(
          path,
          form.definition().allFields().stream().filter(each -> each.name().equals(each.key())));
    }
    FormState.of(at.form()).rows.addRowTo(at);
  }

  /** Adds a new row to a list that one of the form's rows has. */
  public void addRowTo(Object row, String key) {
    Found found = find(row, "that is to get a row");
    FormField outer = found.field();
    FormField list = outer == null ? null : found.form.definition().list(outer, key);
    if (found.row instanceof FormObject nested) {
      FormState.of(nested).context.nestIn(found.form.context);
      FormState.of(nested).baseline.ensure();
      FormState.of(nested).rows.addRowTo(key);
    } else if (list != null) {
      found.form.rows.addRowTo(RowPaths.ListAt.of(found.form.attributes, list, found.row));
    } else {
      throw noSuchList(
          key, outer == null ? Stream.of() : found.form.definition().listsIn(outer).stream());
    }
  }

  private FormException noSuchList(String name, Stream<FormField> lists) {
    List<String> known = lists.filter(FormField::hasNewRow).map(FormField::key).toList();
    return new FormException(
        "%s has no list '%s' with @FormMember(newRow = ...) or @Rows. %s"
            .formatted(
                form.definition().name(), Names.printable(name), Names.suggestion(name, known)));
  }

  private void addRowTo(RowPaths.ListAt at) {
    EditableRows list = editable(at);
    form.editability.requireWritable(list);
    if (list instanceof RowCollection field && field.growth() < 0) {
      form.baseline.followFields(); // which settles what list the field is to have
    }
    Object row = list.addNewRow();
    if (list instanceof OwnedRows) {
      form.baseline.takeOf(row);
    }
  }

  /** What changes a list. It throws if the member that would have the list is missing. */
  public EditableRows editable(RowPaths.ListAt at) {
    if (at.owned() == null && at.field().mapping() != null) {
      throw new FormException(
          "%s.%s can have no rows while the field '%s' is null. Give it an object first."
              .formatted(
                  form.definition().name(), at.field().name(), at.field().outermost().name()));
    }
    return at.owned() != null ? at.owned() : of(at.field());
  }

  /** A row, as one list of one form has it. */
  public record Found(FormState form, EditableRows list, List<Object> rows, Object row) {
    public @Nullable FormField field() {
      return list instanceof OwnedRows owned ? owned.field : ((RowCollection) list).field();
    }
  }

  /** Finds a row at any level, also in nested forms. The purpose is for the exception. */
  public Found find(Object row, String purpose) {
    Objects.requireNonNull(row, "row");
    form.definition().check();
    Found found = findWhere(each -> each == row);
    found = found != null ? found : findWhere(row::equals);
    if (found == null) {
      throw inNoList(purpose);
    }
    return found;
  }

  private FormException inNoList(String purpose) {
    return new FormException(
        "The row %s is in no list of %s. Pass one of the objects that a @FormMember list holds, or a collection that @Rows names."
            .formatted(purpose, form.definition().name()));
  }

  private @Nullable Found findWhere(Predicate<Object> wanted) {
    for (FormState each : form.withNested()) {
      List<EditableRows> lists =
          new ArrayList<>(each.rows.all.stream().filter(RowCollection::isMember).toList());
      each.fields.owned.shown().forEach(shown -> lists.add(shown.list()));
      for (EditableRows list : lists) {
        List<Object> rows =
            list instanceof OwnedRows owned
                ? owned.rows()
                : LazyValues.rowsOf(((RowCollection) list).value());
        for (Object row : rows) {
          if (wanted.test(row)) {
            return new Found(each, list, rows, row);
          }
        }
      }
    }
    return null;
  }

  /** Moves a row within its list. */
  public void move(Object row, int places) {
    Found found = find(row, "to move");
    found.form.editability.requireWritable(found.list);
    if (found.list instanceof OwnedRows owned) {
      owned.move(found.row, places);
    } else {
      found.form.baseline.followFields();
      found.list.arrange(RowOrder.moved(found.rows, found.row, places));
    }
  }

  private boolean removeBelow(Predicate<Object> wanted) {
    Found found = findWhere(wanted);
    if (found != null && found.list instanceof OwnedRows owned) {
      found.form.editability.requireWritable(owned);
      owned.arrange(RowOrder.without(found.rows, List.of(found.row)));
      found.form.rows.dropErrorsOf(List.of(found.row));
    } else if (found != null) {
      found.form.rows.remove(found.row);
    }
    if (found != null) {
      dropErrorsOf(List.of(found.row));
    }
    return found != null;
  }

  /** Takes a row out of its list, so that nothing is deleted before the next save. */
  public void remove(Object row) {
    Objects.requireNonNull(row, "row");
    for (RowCollection list : all) {
      if (form.context.isFrozen()
          || (list.writableIf() != null && !select(list.value(), row::equals, 1).isEmpty())) {
        form.editability.requireWritable(list);
      }
    }
    // An equal row counts only if the very object is in no list: new rows are often all equal.
    if (!removeWhere(each -> each == row, 1)
        && !removeBelow(each -> each == row)
        && !removeWhere(row::equals, 1)
        && !removeBelow(row::equals)) {
      throw inNoList("to remove");
    }
  }

  /** The same for many of the lists' own objects, in one pass. */
  void removeAll(Set<Object> rows) {
    if (!rows.isEmpty()) {
      removeWhere(rows::contains, Integer.MAX_VALUE);
    }
  }

  @SuppressWarnings("unchecked")
  private boolean removeWhere(Predicate<Object> wanted, int mostOfEachList) {
    if (record != form.members.recordEntity() || !all.stream().allMatch(RowCollection::isAsSeen)) {
      form.baseline.followFields();
    }
    List<Object> removed = new ArrayList<>(1);
    for (RowCollection list : all) {
      List<Object> rows = select(list.isMember() ? list.value() : null, wanted, mostOfEachList);
      if (!rows.isEmpty()) {
        list.remove(rows, record);
        removed.addAll(rows);
      }
    }
    for (AddedMembers.Added entry : form.members.added().entries()) {
      List<Object> rows = select(entry.object, wanted, mostOfEachList);
      if (!rows.isEmpty()) {
        entry.object =
            ofAddedLists.remove((List<Object>) Objects.requireNonNull(entry.object), rows, record);
        removed.addAll(rows);
      }
    }
    removed.forEach(form.members.added()::remove);
    dropErrorsOf(removed);
    return !removed.isEmpty();
  }

  private static List<Object> select(@Nullable Object list, Predicate<Object> wanted, int most) {
    List<Object> found = new ArrayList<>(0);
    for (Object row : list instanceof List<?> rows ? HeldRows.readable(rows) : List.of()) {
      if (row != null && found.size() < most && wanted.test(row)) {
        found.add(row);
      }
    }
    return found;
  }

  /** Drops the errors of some rows, and of the rows in those. */
  public void dropErrorsOf(List<Object> rows) {
    Set<Object> parts = IdentityKey.newSet();
    for (Object row : rows) {
      if (row instanceof FormObject nested) {
        parts.addAll(FormState.of(nested).members.all());
        parts.add(FormState.of(nested).form());
      } else {
        parts.add(form.context.lookup().unproxy(row));
      }
    }
    for (OwnedRows list : parts.isEmpty() ? List.<OwnedRows>of() : form.fields.owned.known()) {
      if (parts.contains(list.parent)) {
        list.rows().forEach(row -> parts.add(form.context.lookup().unproxy(row)));
      }
    }
    form.errors.dropIf(error -> error.place() != null && parts.contains(error.place().bean()));
  }

  /** Lets managed entities have their new rows for the length of a validation. */
  void lend(LentInput lent) {
    for (RowCollection list : all) {
      if (list.value() instanceof HeldRows view) {
        view.lend(lent, form.context);
      }
    }
  }

  /**
   * The save goes ahead. Managed entities keep their new rows, and the removals are forgotten
   * unless the transaction rolls back.
   */
  public void prepareWrite(TransactionHooks hooks) {
    for (RowCollection list : all) {
      if (list.value() instanceof HeldRows view) {
        view.passOn();
      }
      if (!list.removals.isEmpty()) {
        List<RowCollection.Removal> due = List.copyOf(list.removals);
        list.removals.clear();
        hooks.onRollback(() -> list.removals.addAll(0, due));
      }
    }
  }

  /** The lists as they are now. */
  public List<RowCollection.Contents> contents() {
    List<RowCollection.Contents> contents = new ArrayList<>(all.size());
    for (RowCollection list : all) {
      contents.add(list.contents());
    }
    return contents;
  }

  /** Takes back what has happened between two moments, where nothing has happened since. */
  public void undo(List<RowCollection.Contents> before, List<RowCollection.Contents> later) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).undo(before.get(i), later.get(i));
    }
  }

  /** Where a list shows the entity, or the nested form that has it; null if none does. */
  public @Nullable FormPath pathOf(Object entity) {
    for (RowCollection list : all) {
      List<Object> rows = LazyValues.rowsOf(list.value());
      for (int i = 0; i < rows.size(); i++) {
        List<Object> parts =
            rows.get(i) instanceof FormObject nested
                ? FormState.of(nested).members.singles()
                : List.of(rows.get(i));
        if (parts.stream().anyMatch(part -> form.context.lookup().unproxy(part) == entity)) {
          return FormPath.of(list.name()).row(i);
        }
      }
    }
    for (OwnedLists.Shown each : form.fields.owned.shown()) {
      List<Object> rows = each.list().rows().stream().map(form.context.lookup()::unproxy).toList();
      if (Containers.indexOf(rows, entity) >= 0) {
        return each.path().row(Containers.indexOf(rows, entity));
      }
    }
    return null;
  }

  /** As lists: name, row, record, the list's remaining rows, and whether that list was replaced. */
  public List<List<@Nullable Object>> exportRemovals() {
    List<List<@Nullable Object>> plain = new ArrayList<>();
    for (RowCollection list : all) {
      List<Object> remaining = list.removals.isEmpty() ? null : new ArrayList<>(list.seen());
      for (RowCollection.Removal removal : list.removals) {
        Object then = removal.record() instanceof Serializable ? removal.record() : null;
        plain.add(
            new ArrayList<>(
                Arrays.asList(list.name(), removal.row(), then, remaining, list.replaced)));
      }
    }
    return plain;
  }

  /** Takes one list of {@link #exportRemovals} back in. Format 1 has only the name and the row. */
  @SuppressWarnings("unchecked")
  public void restoreRemoval(List<?> plain, @Nullable Object listAsStored) {
    RowCollection list = named((String) plain.get(0));
    boolean full = plain.size() > 2;
    list.removals.add(new RowCollection.Removal(plain.get(1), full ? plain.get(2) : null));
    list.replaced = full && Boolean.TRUE.equals(plain.get(4));
    if ((full ? plain.get(3) : listAsStored) instanceof ArrayList<?> rows) {
      list.restoreSeen(full ? (List<Object>) rows : new ArrayList<>(rows));
    }
  }
}
