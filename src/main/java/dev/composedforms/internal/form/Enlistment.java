package dev.composedforms.internal.form;

import dev.composedforms.Saveable;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.internal.definition.Callbacks;
import dev.composedforms.internal.transaction.Participants;

/** Tells the transaction which forms and members of a save are due their callbacks at its end. */
final class Enlistment {
  private final Run run;
  private final Participants participants;
  private boolean done;

  Enlistment(Run run, Participants participants) {
    this.run = run;
    this.participants = participants;
  }

  void all(Tree tree) {
    enlist(tree.root);
    done = true;
  }

  /** For a save that has failed, perhaps before it had a tree. */
  void asFarAsReached() {
    if (done) {
      return;
    }
    try {
      if (run.tree != null) {
        enlist(run.tree.root);
      }
    } catch (RuntimeException databaseIsGone) {
      // Whether a member is stored may take a query. The form itself is still told.
    }
    FormState root = run.root;
    participants.add(
        root.form,
        root.definition().callbacks(),
        run.wasPersisted(root) ? SaveAction.UPDATE : SaveAction.CREATE);
  }

  /** Members first, and then their form. */
  private void enlist(Member member) {
    member.children.forEach(this::enlist);
    Callbacks callbacks =
        member.state != null
            ? member.state.definition().callbacks()
            : member.owner.services().callbacks(member.object.getClass());
    if (callbacks.isEmpty()) {
      return;
    }
    if (member.isSaved()) {
      participants.add(
          member.object, callbacks, member.isStored(run) ? SaveAction.UPDATE : SaveAction.CREATE);
    } else if (member.isDeleted() && (member.object instanceof Saveable || member.isStored(run))) {
      participants.add(member.object, callbacks, SaveAction.DELETE);
    }
  }
}
