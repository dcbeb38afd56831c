package dev.composedforms;

/**
 * The form has no attribute of that name, or none that can be assigned. The message names the
 * nearest attribute. Nothing was assigned.
 */
public class UnknownAttributeException extends FormException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public UnknownAttributeException(String message) {
    super(message);
  }
}
