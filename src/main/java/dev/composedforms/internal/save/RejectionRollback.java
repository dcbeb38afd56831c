package dev.composedforms.internal.save;

import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;

/**
 * Decides how a save's own transaction ends when the form is invalid. A rollback undoes what
 * callbacks wrote, but would detach the entities of an extended persistence context.
 */
final class RejectionRollback {
  private final FormRun open;
  private final boolean extendedContext;

  /** It must be made before any callback runs, since one may load a member. */
  RejectionRollback(FormRun open) {
    this.open = open;
    extendedContext = open.newTransaction && managesSingleMember();
  }

  boolean needsRollback() {
    return open.newTransaction
        && (managesRow() || (!extendedContext && open.hasValidationCallbacks()));
  }

  /** Whether one of the root's entities is managed, not counting rows. */
  private boolean managesSingleMember() {
    FormState root = open.root;
    for (FormField field : root.definition().fields()) {
      Object object = field.rows() || field.holdsForms() ? null : root.fields.read(field);
      JpaContext context =
          object == null || object instanceof Saveable
              ? null
              : root.context.lookup().contextOf(object);
      if (object != null
          && context != null
          && !context.transactionScoped
          && root.context.lookup().id(object) != null
          && context.manages(object)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entity row is managed. The page sets its properties, so it may hold bad input. */
  private boolean managesRow() {
    MemberTree tree = open.lastTree();
    if (tree == null || !tree.overflows.isEmpty()) {
      return true;
    }
    for (MemberNode member : tree.members) {
      if (member.row >= 0
          && member.context != null
          && !open.beginsEmpty(member.context)
          && member.context.manages(member.object)) {
        return true;
      }
    }
    return false;
  }
}
