package dev.composedforms.internal.editing;

import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.attributes.RowOrder;
import dev.composedforms.internal.baseline.RivalChanges.Difference;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.SetAsList;
import dev.composedforms.internal.members.ConditionalInput;
import dev.composedforms.internal.members.FormActivity;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gives a form what others have stored, with its own changes on top. */
public final class ConflictReload {

  private final FormState form;
  private final RivalView view;

  /** Whether a save has told the user of a conflict. */
  private final boolean announced;

  private ConflictReload(FormState form) {
    this.form = form;
    view = new RivalView(form);
    announced = form.activity.outcome() == FormActivity.Outcome.STALE;
  }

  public static boolean run(FormState form) {
    return Editing.replaceValues(
        form, "reloadKeepingChanges", () -> new ConflictReload(form).rebase());
  }

  private boolean rebase() {
    Object record = form.members.recordEntity();
    if (record != null && view.gone.contains(record)) {
      return false;
    }
    List<ConditionalInput> inputs = ConditionalInput.ofAttributes(view.graph.forms);
    ConditionalInput.Answers before = ConditionalInput.ask(form, inputs);
    Set<Object> revived = revivedMembers();
    if (view.rivals.stream().anyMatch(each -> revived.stream().anyMatch(each::isHidden))) {
      return false;
    }
    List<Runnable> lists = new ArrayList<>();
    for (FormState each : view.graph.forms) {
      each.rows.dropRemovals(row -> view.gone.contains(each.members.entityOf(row)));
      each.rows.all().stream()
          .filter(RowCollection::isMember)
          .forEach(list -> lists.add(updateList(each, list)));
      each.fields.owned.known().forEach(list -> lists.add(updateList(each, list)));
    }
    for (FormState each : view.graph.forms) {
      each.attributes.history().rebase(view.byPlace);
      Editing.forgetLastSave(each);
    }
    view.rivals.forEach(each -> each.rebase(revived));
    lists.forEach(Runnable::run);
    form.baseline.take();
    view.graph.forms.forEach(each -> each.editability.forget());
    before.forbiddenBy(ConditionalInput.ask(form, inputs)).forEach(this::drop);
    return true;
  }

  /** What the rival has stored makes the attribute read-only, so its input cannot be kept. */
  private void drop(ConditionalInput input) {
    BoundAttribute attribute = Objects.requireNonNull(input.attribute());
    if (!announced && attribute.change() != null) {
      input.form().activity.unannouncedLosses.add(input.path());
    }
    attribute.dropInput();
  }

  /** A row that is gone leaves its list. Any other member has its field, and is saved as new. */
  private Set<Object> revivedMembers() {
    Set<FormState> singles = new HashSet<>(List.of(form));
    for (FormState each : view.graph.forms) {
      for (Object single : each.members.singles()) {
        if (single instanceof FormObject nested) {
          singles.add(FormState.of(nested));
        }
      }
    }
    Set<Object> revived = IdentityKey.newSet();
    for (FormState each : view.graph.forms) {
      if (singles.contains(each) || !view.gone.contains(each.members.recordEntity())) {
        each.members.singles().stream()
            .map(each.members::entityOf)
            .filter(view.gone::contains)
            .forEach(revived::add);
      }
    }
    return revived;
  }

  /** The same for an entity's own collection, which gets their rows along with the entity. */
  private Runnable updateList(FormState each, OwnedRows list) {
    RivalView.ListChange theirs = view.changeOf(list);
    List<Object> left =
        Stream.concat(list.rows().stream(), list.formerRows().stream())
            .filter(row -> view.hasLeft(row, theirs))
            .toList();
    if (!announced
        && RowOrder.among(left, list.rows()).stream()
            .anyMatch(row -> UnsavedChanges.existInRow(each, row))) {
      each.activity.unannouncedLosses.add(FormPath.head(list.name()));
    }
    return list.beforeReload(IdentityKey.setOf(left)::contains);
  }

  /** Returns what drops the rows that a rival has taken out of a list, and adds the new ones. */
  private Runnable updateList(FormState each, RowCollection list) {
    RivalView.ListChange theirs = view.changeOf(each, list);
    Difference collection = theirs.collection();
    List<Object> added =
        Objects.requireNonNull(list.field()).holdsForms() ? List.of() : theirs.added();
    List<Object> start = new ArrayList<>(list.startRows());
    List<Object> now = LazyValues.rowsOf(list.value());
    Set<Object> left = IdentityKey.newSet();
    Stream.concat(start.stream(), now.stream())
        .filter(row -> view.hasLeft(row, theirs))
        .forEach(left::add);
    if (now.stream()
        .anyMatch(
            row ->
                left.contains(row)
                    && !form.activity.hasAnnouncedLossOf(row)
                    && UnsavedChanges.existInRow(each, row))) {
      each.activity.unannouncedLosses.add(list.name());
    }
    boolean entitysOwn =
        collection != null
            && SetAsList.unwrap(list.value())
                == collection.attribute().property.get(Objects.requireNonNull(collection.holder()));
    return () -> {
      if (!entitysOwn && (!left.isEmpty() || !added.isEmpty())) {
        List<Object> rows = LazyValues.rowsOf(list.value());
        rows.removeIf(left::contains);
        Set<Object> present = view.identities(rows);
        added.stream()
            .filter(row -> !present.contains(form.members.identityOf(row)))
            .forEach(rows::add);
        list.setRows(rows);
      }
      start.removeIf(left::contains);
      start.addAll(added);
      list.setStartRows(
          entitysOwn && collection != null && collection.attribute().ordered
              ? new ArrayList<>(Containers.elements(collection.to()))
              : start);
    };
  }
}
