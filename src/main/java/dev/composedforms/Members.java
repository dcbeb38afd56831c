package dev.composedforms;

import org.jspecify.annotations.Nullable;

/**
 * The members that a form adds at run time. They come after its {@link FormMember} fields, which
 * these methods do not touch.
 *
 * <pre>{@code
 * members().add(profile).deleteIf(() -> !isPresent("firstname"));
 * }</pre>
 */
public interface Members {
  /**
   * Adds whatever a {@link FormMember} field can hold. Null is ignored. Adding an object again
   * replaces its entry, and so its conditions.
   */
  Entry add(@Nullable Object member);

  /** Forgets that very object, without deleting it. Returns whether it had been added. */
  boolean remove(@Nullable Object member);

  /** Forgets all added members, without deleting them. */
  void clear();

  /** Whether no member is added. */
  boolean isEmpty();

  /** The conditions of one added member. */
  interface Entry {
    /** Deletes the member instead of saving it, while the condition is true. */
    Entry deleteIf(Condition condition);

    /** Leaves the member out while the condition is false. */
    Entry onlyIf(Condition condition);
  }
}
