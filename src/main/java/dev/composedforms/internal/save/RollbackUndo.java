package dev.composedforms.internal.save;

import dev.composedforms.internal.attributes.InputHistory;
import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.members.FormGraph;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.OwnValues;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rollback undoes: all that a save's callbacks, the write and entity listeners do to the
 * entities, and to the forms' own attributes, lists and added members. The user's input stays, and
 * so does whatever changes between {@link #seal} and the rollback.
 */
final class RollbackUndo {
  private static final class FormUndo {
    final FormState form;
    final OwnValues values;
    final List<RowCollection.Contents> lists;
    final InputHistory.Mark input;

    /** The same at the end of the save. */
    @Nullable FormUndo sealed;

    FormUndo(FormState form) {
      this.form = form;
      values = OwnValues.of(form);
      lists = form.rows.contents();
      input = form.attributes.history().mark();
    }

    void seal() {
      sealed = new FormUndo(form);
    }

    void undo() {
      FormUndo later = sealed != null ? sealed : new FormUndo(form);
      form.rows.undo(lists, later.lists);
      values.undo(form, later.values);
      form.attributes.history().undo(input, later.input);
    }
  }

  /** The entities' part. The write adds those that callbacks have brought in since. */
  final EntityUndo entities;

  private final List<FormUndo> forms = new ArrayList<>(1);

  /** Notes the forms as they are now. */
  RollbackUndo(FormState root, Collection<FormState> forms, TransactionHooks hooks) {
    // Undos run last to first, and these need the entities as they were.
    for (FormState form : forms) {
      hooks.onRollback(form.fields.owned.undoPoint());
    }
    entities = new EntityUndo(root.context.tracked(), hooks);
    for (FormState form : forms) {
      this.forms.add(new FormUndo(form));
    }
    hooks.onRollback(() -> this.forms.forEach(FormUndo::undo));
  }

  /** Notes the entities before a callback can change, flush or persist them. */
  void rememberEntitiesOf(FormGraph graph) {
    for (FormGraph.Group group : graph.groups()) {
      group.entities().forEach(entry -> entities.remember(group.context().mapping, entry.entity));
    }
  }

  /** The save is over, though the caller's transaction goes on. */
  void seal() {
    entities.seal();
    forms.forEach(FormUndo::seal);
  }
}
