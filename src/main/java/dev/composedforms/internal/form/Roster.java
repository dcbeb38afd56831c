package dev.composedforms.internal.form;

import dev.composedforms.FormObject;
import dev.composedforms.Members;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.transaction.Aftermath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The objects that one form holds: in its fields, added at run time, and removed from its lists.
 */
public final class Roster {
  /** A row that the next save deletes, and the name of the list that it was in. */
  record Removed(String list, Object row) {}

  final List<Removed> removed = new ArrayList<>(0);
  private final FormState form;
  private final AddedMembers added = new AddedMembers();

  Roster(FormState form) {
    this.form = form;
  }

  public Members added() {
    return added;
  }

  List<AddedMembers.Added> addedEntries() {
    return added.entries();
  }

  /** An entity that a field's initialiser made is new, though its id may be assigned already. */
  void noteInitialMembers() {
    for (FormField field : form.definition().fields()) {
      Object member =
          field.member() == null || field.holdsForms()
              ? null
              : Calls.read(field.field(), form.form);
      for (Object each :
          member instanceof List<?> rows ? rows : member == null ? List.of() : List.of(member)) {
        if (each != null && !form.services().units.generatesId(each.getClass())) {
          form.origins.madeByForm(each);
        }
      }
    }
  }

  /**
   * The members and rows, whatever their conditions say; with what is only delegated to, or not.
   */
  List<Object> objects(boolean delegatesToo) {
    List<Object> objects = new ArrayList<>();
    for (FormField field : form.definition().fields()) {
      Object value = form.inputs.read(field);
      boolean tooMany =
          field.member() != null
              && value instanceof List<?> rows
              && rows.size() > field.member().maxRows();
      if ((delegatesToo || field.member() != null) && !tooMany) {
        collect(value, objects);
      }
    }
    added.entries().forEach(entry -> collect(entry.object, objects));
    return objects;
  }

  private static void collect(@Nullable Object value, List<Object> into) {
    if (value instanceof List<?> rows) {
      for (Object row : rows.toArray()) {
        if (row != null) {
          into.add(row);
        }
      }
    } else if (value != null) {
      into.add(value);
    }
  }

  /** Visits the forms inside this one, each once and outer ones first, and nests them. */
  public void forEachNested(Consumer<FormState> action) {
    Set<FormState> seen = Identity.newSet();
    seen.add(form);
    List<FormState> level = List.of(form);
    for (int depth = 0; depth < Tree.DEEPEST && !level.isEmpty(); depth++) {
      List<FormState> next = new ArrayList<>(0);
      for (FormState outer : level) {
        for (Object object : outer.roster().objects(true)) {
          if (object instanceof FormObject nested && seen.add(FormState.of(nested))) {
            FormState inner = FormState.of(nested);
            inner.nestIn(outer);
            action.accept(inner);
            next.add(inner);
          }
        }
      }
      level = next;
    }
  }

  private record First(FormState form, Object entity) {}

  /** The first entity among the form's own members, else among those of its nested forms. */
  private @Nullable First first() {
    List<First> found = new ArrayList<>(1);
    Consumer<FormState> search =
        state -> {
          for (Object object : found.isEmpty() ? state.roster().objects(false) : List.of()) {
            if (!(object instanceof FormObject) && state.storage().isEntity(object)) {
              found.add(new First(state, object));
              return;
            }
          }
        };
    search.accept(form);
    if (found.isEmpty()) {
      forEachNested(search);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  public boolean isPersisted() {
    First first = first();
    if (first == null) {
      return false;
    }
    return first.form.storage().isStored(first.entity, () -> first.form.roster().objects(false));
  }

  public @Nullable Object id() {
    First first = first();
    return first == null
        ? null
        : first.form.storage().id(first.form.storage().unproxy(first.entity));
  }

  void forgetRemovedRows(FormField field) {
    removed.removeIf(each -> each.list.equals(field.name()));
  }

  /** The removed rows are being deleted: they are forgotten, unless the transaction rolls back. */
  void prepareWrite(Aftermath aftermath) {
    if (!removed.isEmpty()) {
      List<Removed> rows = List.copyOf(removed);
      removed.clear();
      aftermath.onRollback(() -> removed.addAll(0, rows));
    }
  }

  /** Forgets what was known about entities that the form no longer holds. */
  void forgetStrangers() {
    Set<Object> held = Identity.newSet();
    objects(true)
        .forEach(
            object ->
                held.add(object instanceof FormObject ? object : form.storage().unproxy(object)));
    removed.forEach(each -> held.add(each.row));
    form.origins.forgetDeleted(object -> !held.contains(object));
  }
}
