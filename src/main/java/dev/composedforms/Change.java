package dev.composedforms;

import org.jspecify.annotations.Nullable;

/** What input did to an attribute since the last commit. */
public interface Change {
  /** The value before the first input. */
  @Nullable Object from();

  /** The value now. */
  @Nullable Object to();
}
