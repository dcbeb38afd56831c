package dev.composedforms;

/**
 * The validation group that applies by itself to a member that is not stored yet, and to a form
 * while {@link FormObject#isPersisted} is false.
 */
public interface OnCreate {}
