package dev.composedforms.internal.form;

import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.persistence.Store;

/**
 * Decides how a save's own transaction ends when the form is invalid. A rollback undoes what
 * callbacks wrote, but would detach the entities of an extended persistence context.
 */
final class Rejection {
  private final Run run;
  private final boolean extendedContext;

  /** It must be made before any callback runs, since one may load a member. */
  Rejection(Run run) {
    this.run = run;
    extendedContext = run.newTransaction && managesSingleMember();
  }

  boolean needsRollback() {
    return run.newTransaction
        && (managesRow() || (!extendedContext && run.hasValidationCallbacks()));
  }

  /** Whether one of the root's entities is managed, not counting rows. */
  private boolean managesSingleMember() {
    FormState root = run.root;
    for (FormField field : root.definition().fields()) {
      Object object = field.rows() || field.holdsForms() ? null : root.inputs.read(field);
      Store store =
          object == null || object instanceof Saveable ? null : root.storage().storeOf(object);
      if (object != null
          && store != null
          && !store.isTransactionScoped()
          && root.storage().id(object) != null
          && store.manages(object)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entity row is managed. The page sets its properties, so it may hold bad input. */
  private boolean managesRow() {
    return run.tree == null
        || !run.tree.overflows.isEmpty()
        || run.tree.members.stream()
            .anyMatch(
                member ->
                    member.row >= 0
                        && member.store != null
                        && !run.beginsEmpty(member.store)
                        && member.store.manages(member.object));
  }
}
