package dev.composedforms.internal.binding;

import dev.composedforms.internal.conversion.Converted;
import org.jspecify.annotations.Nullable;

/** The input of one attribute. */
final class Slot {
  /** Whether input has arrived since the last commit, and what the value was before it. */
  boolean changed;

  @Nullable Object original;

  /** Whether the form holds a value that the entity does not have for good. */
  boolean holds;

  @Nullable Object held;

  /** Whether the entity has the held value just now. */
  boolean lent;

  /** Whether the value was written through with no one to say if the entity is managed. */
  boolean blind;

  /** Why the last input could not be converted, and that input. */
  Converted.@Nullable Refused refusal;

  @Nullable Object typed;

  /** Counts input, to tell at the commit whether more has arrived since the write. */
  int arrivals;
}
