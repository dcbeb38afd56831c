package dev.composedforms.internal.persistence;

import dev.composedforms.FormException;
import dev.composedforms.internal.definition.Types;

/** A write stopped because an entity's row was changed or deleted by someone else. */
public final class StaleRow extends FormException {
  private static final long serialVersionUID = 1L;

  private final transient Object entity;

  public StaleRow(Object entity) {
    super("The row of a " + Types.name(entity.getClass()) + " was changed or deleted meanwhile.");
    this.entity = entity;
  }

  Object entity() {
    return entity;
  }
}
