package dev.composedforms.internal.binding;

import org.jspecify.annotations.Nullable;

/** The object that a field was last seen to hold, and what has been found out about it. */
final class Source {
  final @Nullable Object object;

  /** The object that has the state in its own fields, once that is needed. */
  @Nullable Object real;

  /** Whether it was found to be outside any persistence context while no transaction was open. */
  boolean unwatched;

  /** Whether the form has decided if it is new or stored. */
  boolean examined;

  Source(@Nullable Object object) {
    this.object = object;
  }
}
