package dev.composedforms.internal.form;

import dev.composedforms.FormException;

/**
 * Unwinds a validation or save that a callback has stopped, by {@code abort()} or with an error.
 */
final class Abort extends FormException {
  private static final long serialVersionUID = 1L;

  final boolean called;

  Abort(boolean called) {
    super(
        "abort() was called where it has no save to stop. Call it from a callback of the form, before the commit.");
    this.called = called;
  }
}
