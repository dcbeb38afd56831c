package dev.composedforms;

import org.jspecify.annotations.Nullable;

/**
 * A form was not saved, for a reason other than its input: the transaction was doomed or failed to
 * commit, a callback threw a checked exception, or one aborted {@link FormObject#saveOrThrow}.
 */
public class FormNotSavedException extends FormException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public FormNotSavedException(String message) {
    super(message);
  }

  /** Creates the exception with its cause. */
  public FormNotSavedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
