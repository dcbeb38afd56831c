package dev.composedforms.callback;

/**
 * What a transaction did to a form or member. Created and then updated counts as {@link #CREATE};
 * whatever ends in a delete counts as {@link #DELETE}.
 */
public enum SaveAction {
  /** It was not stored before. */
  CREATE,
  /** It was stored before, whether or not a value changed. */
  UPDATE,
  /** It was deleted. */
  DELETE
}
