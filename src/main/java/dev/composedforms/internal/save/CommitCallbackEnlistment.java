package dev.composedforms.internal.save;

import dev.composedforms.Saveable;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.internal.definition.CallbackMethods;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.transaction.CommitCallbacks;

/** Tells the transaction which forms and members of a save are due their callbacks at its end. */
final class CommitCallbackEnlistment {
  private final FormRun open;
  private final CommitCallbacks commitCallbacks;
  private boolean done;

  CommitCallbackEnlistment(FormRun open, CommitCallbacks commitCallbacks) {
    this.open = open;
    this.commitCallbacks = commitCallbacks;
  }

  void all(MemberTree tree) {
    enlist(tree.root);
    done = true;
  }

  /** For a save that has failed, perhaps before it had a tree. */
  void asFarAsReached() {
    if (done) {
      return;
    }
    try {
      if (open.lastTree() != null) {
        enlist(open.tree().root);
      }
    } catch (RuntimeException databaseIsGone) {
      // Whether a member is stored may take a query. The form itself is still told.
    }
    FormState root = open.root;
    commitCallbacks.add(
        root.form(),
        root.definition().callbacks(),
        open.wasPersisted(root) ? SaveAction.UPDATE : SaveAction.CREATE);
  }

  /** Members first, and then their form. */
  private void enlist(MemberNode member) {
    for (MemberNode child : member.children) {
      enlist(child);
    }
    CallbackMethods callbacks =
        member.state != null
            ? member.state.definition().callbacks()
            : member.owner.context.services().callbacks(member.object.getClass());
    if (callbacks.isEmpty()) {
      return;
    }
    if (member.isSaved()) {
      commitCallbacks.add(
          member.object, callbacks, open.wasStored(member) ? SaveAction.UPDATE : SaveAction.CREATE);
    } else if (member.isDeleted()
        && (member.object instanceof Saveable || open.wasStored(member))) {
      commitCallbacks.add(member.object, callbacks, SaveAction.DELETE);
    }
  }
}
