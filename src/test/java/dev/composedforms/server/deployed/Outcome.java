package dev.composedforms.server.deployed;

import java.io.Serializable;

/**
 * How one test ended. A failure travels as text, since its classes may exist in the server only.
 */
public record Outcome(String test, Verdict verdict, String details) implements Serializable {

  public enum Verdict {
    PASSED,
    SKIPPED,
    FAILED
  }
}
