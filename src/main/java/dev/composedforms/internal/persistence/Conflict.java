package dev.composedforms.internal.persistence;

import org.jspecify.annotations.Nullable;

/**
 * Why the database would not, or will not, take a form's data.
 *
 * @param entity the caller's object that it concerns; null if that is not known
 * @param property its property, or a path into an embeddable; null if that is not known
 * @param limit the most characters that fit, for {@link Kind#TOO_LONG}; 0 if that is not known
 */
public record Conflict(Kind kind, @Nullable Object entity, @Nullable String property, int limit) {
  /** The kinds of conflict. */
  public enum Kind {
    STALE,
    UNIQUE,
    TOO_LONG,
    FORBIDDEN_CHARACTER,
    OUT_OF_RANGE
  }

  Conflict(Kind kind, @Nullable Object entity, @Nullable String property) {
    this(kind, entity, property, 0);
  }
}
