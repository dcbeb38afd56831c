package dev.composedforms;

/**
 * The validation group that applies by itself to a stored member, and to a form while {@link
 * FormObject#isPersisted} is true.
 */
public interface OnUpdate {}
