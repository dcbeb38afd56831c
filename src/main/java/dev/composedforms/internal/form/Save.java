package dev.composedforms.internal.form;

import dev.composedforms.internal.persistence.Write;
import dev.composedforms.internal.transaction.Attempt;
import dev.composedforms.internal.transaction.Completion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One save, from the top to the bottom. */
final class Save {
  private final FormState form;
  private final Class<?> @Nullable [] groups;
  private final List<Write> writes = new ArrayList<>(1);
  private @Nullable Run run;
  private boolean saved;
  private boolean abortedLate;

  Save(FormState form, Class<?> @Nullable [] groups) {
    this.form = form;
    this.groups = groups;
  }

  boolean run() {
    // Closing the attempt runs the after-callbacks, which must see the errors and may save again.
    try (Attempt attempt = form.services().transactions.attempt()) {
      form.setSaving(true);
      try {
        attempt.run(completion -> inTransaction(attempt, completion));
        return saved;
      } catch (RuntimeException failure) {
        abortedLate = failure instanceof Abort abort && abort.called;
        if (run == null || !new Failures(run, writes).explain(failure)) {
          throw failure;
        }
        return false;
      } finally {
        form.setSaving(false);
      }
    }
  }

  private void inTransaction(Attempt attempt, Completion completion) {
    Run current = new Run(form);
    run = current;
    current.newTransaction = attempt.ownsTransaction();
    Writing writing = new Writing(current, attempt, completion, writes);
    try (current) {
      Rejection rejection = new Rejection(current);
      if (new Validation(current, groups).passes()) {
        writing.goAhead();
        new SaveCallbacks(current, writing::readTree, writing::write).run();
        writing.finish();
        saved = true;
      } else if (rejection.needsRollback()) {
        attempt.giveUp();
      }
    } catch (Throwable failure) {
      writing.fail();
      throw failure;
    }
  }

  boolean abortedLate() {
    return abortedLate;
  }
}
