package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.persistence.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a row out of a form's lists, so that nothing is deleted before the next save. */
final class RowRemoval {
  private final FormState form;

  RowRemoval(FormState form) {
    this.form = form;
  }

  void remove(Object row) {
    Objects.requireNonNull(row, "row");
    // An equal row counts only if the very object is in no list: new rows are often all equal.
    if (!removeWhere(each -> each == row) && !removeWhere(row::equals)) {
      throw new FormException(
          "The row to remove is in no list of "
              + form.definition().name()
              + ". Pass one of the objects that a @FormMember list holds.");
    }
  }

  private boolean removeWhere(Predicate<Object> wanted) {
    boolean found = false;
    for (FormField field : form.definition().fields()) {
      if (field.member() != null && form.inputs.read(field) instanceof List<?> rows) {
        found |=
            removeFrom(rows, wanted, field.name(), other -> form.inputs.substitute(field, other));
      }
    }
    for (AddedMembers.Added entry : form.roster().addedEntries()) {
      if (entry.object instanceof List<?> rows) {
        found |= removeFrom(rows, wanted, "", other -> entry.object = other);
      }
    }
    return found;
  }

  @SuppressWarnings("unchecked")
  private boolean removeFrom(
      List<?> rows, Predicate<Object> wanted, String name, Consumer<List<Object>> substitute) {
    Object row =
        Stream.of(rows.toArray())
            .filter(each -> each != null && wanted.test(each))
            .findFirst()
            .orElse(null);
    if (row == null) {
      return false;
    }
    if (rows instanceof RemainingRows remaining) {
      remaining.hide(row);
    } else if (belongsToManagedEntity(rows, row)) {
      RemainingRows remaining = new RemainingRows((List<Object>) rows);
      remaining.hide(row);
      substitute.accept(remaining);
    } else {
      try {
        rows.removeIf(each -> each == row);
      } catch (UnsupportedOperationException unmodifiable) {
        substitute.accept(
            rows.stream()
                .filter(each -> each != row)
                .collect(Collectors.toCollection(ArrayList<Object>::new)));
      }
    }
    form.roster().added().remove(row);
    form.roster().removed.add(new Roster.Removed(name, row));
    List<Object> parts =
        row instanceof FormObject nested
            ? FormState.of(nested).roster().objects(false)
            : new ArrayList<>();
    parts.add(Place.real(form, row));
    form.errors()
        .dropIf(
            problem ->
                problem.place() != null
                    && parts.stream().anyMatch(part -> part == problem.place().bean()));
    return true;
  }

  private boolean belongsToManagedEntity(List<?> rows, Object row) {
    Storage storage = form.storage();
    if (row instanceof FormObject || !Boolean.TRUE.equals(storage.isManaged(row))) {
      return false;
    }
    Stream<Object> members =
        form.definition().fields().stream()
            .map(form.inputs::read)
            .filter(
                each -> each != null && !(each instanceof List) && !(each instanceof FormObject));
    return Stream.concat(storage.parents(row).stream(), members)
        .anyMatch(holder -> storage.isInside(rows, holder));
  }
}
