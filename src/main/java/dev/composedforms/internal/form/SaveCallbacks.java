package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.internal.definition.Callback;
import dev.composedforms.internal.definition.Callbacks;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Event;
import dev.composedforms.internal.transaction.Attempt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the save callbacks of all forms around their one write: outer forms first on the way in, and
 * last on the way out. Only a form with an around method takes room on the stack.
 */
final class SaveCallbacks {
  private final Run run;
  private final Levels levels;
  private final Consumer<Tree> write;

  SaveCallbacks(Run run, Supplier<Tree> reader, Consumer<Tree> write) {
    this.run = run;
    this.levels = new Levels(run, reader);
    this.write = write;
  }

  void run() {
    enterRemainingForms();
    stopIfErrors();
  }

  private void enterRemainingForms() {
    List<Levels.Entry> entered = new ArrayList<>(1);
    Levels.Entry next = levels.next();
    for (; next != null && !wraps(next.form()); next = levels.next()) {
      run.call(next.form(), Event.BEFORE_SAVE);
      run.call(next.form(), choose(next.form(), Event.BEFORE_CREATE, Event.BEFORE_UPDATE));
      entered.add(next);
    }
    if (next != null) {
      wrap(next.form());
    } else {
      stopIfErrors();
      write.accept(levels.tree());
    }
    entered.sort(Comparator.comparingInt(entry -> -entry.depth()));
    for (Levels.Entry entry : entered) {
      run.call(entry.form(), choose(entry.form(), Event.AFTER_CREATE, Event.AFTER_UPDATE));
      run.call(entry.form(), Event.AFTER_SAVE);
    }
  }

  private boolean wraps(FormState form) {
    Callbacks callbacks = form.definition().callbacks();
    return callbacks.has(Event.AROUND_SAVE)
        || callbacks.has(choose(form, Event.AROUND_CREATE, Event.AROUND_UPDATE));
  }

  private void wrap(FormState form) {
    run.call(form, Event.BEFORE_SAVE);
    around(
        form,
        Event.AROUND_SAVE,
        0,
        () -> {
          run.call(form, choose(form, Event.BEFORE_CREATE, Event.BEFORE_UPDATE));
          around(
              form,
              choose(form, Event.AROUND_CREATE, Event.AROUND_UPDATE),
              0,
              this::enterRemainingForms);
          run.call(form, choose(form, Event.AFTER_CREATE, Event.AFTER_UPDATE));
        });
    run.call(form, Event.AFTER_SAVE);
  }

  private void around(FormState form, Event event, int index, Runnable inside) {
    List<Callback> callbacks = form.definition().callbacks().at(event);
    if (index == callbacks.size()) {
      inside.run();
      return;
    }
    Callback callback = callbacks.get(index);
    Proceed proceed = new Proceed(callback, () -> around(form, event, index + 1, inside));
    Calls.call(callback.method(), form.form, proceed);
    boolean ran = proceed.used;
    proceed.used = true;
    // Catching a failure does not make half a save whole.
    if (proceed.failure instanceof Error error) {
      throw error;
    } else if (proceed.failure != null) {
      throw Attempt.unchecked(proceed.failure);
    }
    run.aborted |= !ran;
    run.stopIfAborted();
  }

  private Event choose(FormState form, Event create, Event update) {
    return run.wasPersisted(form) ? update : create;
  }

  private void stopIfErrors() {
    for (Member form : levels.tree().savedForms()) {
      if (!Objects.requireNonNull(form.state).errors().isEmpty()) {
        throw new Abort(false);
      }
    }
  }

  /** What an around method is given. */
  private static final class Proceed implements Runnable {
    private final Callback callback;
    private final Runnable rest;
    boolean used;
    @Nullable Throwable failure;

    Proceed(Callback callback, Runnable rest) {
      this.callback = callback;
      this.rest = rest;
    }

    @Override
    public void run() {
      try {
        if (used) {
          throw new FormException(
              callback.place() + " must run its Runnable once, before it returns.");
        }
        used = true;
        rest.run();
      } catch (Throwable thrown) {
        failure = failure == null ? thrown : failure;
        throw thrown;
      }
    }
  }
}
