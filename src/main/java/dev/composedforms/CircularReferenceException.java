package dev.composedforms;

/** Forms contain each other. It is thrown before anything is written, and names the circle. */
public class CircularReferenceException extends FormException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public CircularReferenceException(String message) {
    super(message);
  }
}
