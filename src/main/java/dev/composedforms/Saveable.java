package dev.composedforms;

/**
 * Makes any object a member. It is validated like an entity, and saved in the form's transaction:
 * {@link #delete} before the entities are written, {@link #save} after they have their ids. An
 * exception from either rolls the whole form back.
 */
@FunctionalInterface
public interface Saveable {
  /** Stores this object. */
  void save();

  /** Deletes this object. Unless overridden, it throws a {@link FormException}. */
  default void delete() {
    throw new FormException(
        getClass().getName() + " is to be deleted, but cannot be. Override Saveable.delete().");
  }
}
