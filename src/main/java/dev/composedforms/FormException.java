package dev.composedforms;

import org.jspecify.annotations.Nullable;

/** A form was declared or used wrongly, or could not be saved. The message says what to do. */
public class FormException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public FormException(String message) {
    super(message);
  }

  /** Creates the exception with its cause. */
  public FormException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
