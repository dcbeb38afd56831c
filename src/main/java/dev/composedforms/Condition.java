package dev.composedforms;

import java.io.Serializable;
import java.util.function.BooleanSupplier;

/**
 * Decides what becomes of a member that was added at run time. It is stored with the form, so what
 * a lambda captures must be serializable wherever the form is.
 */
@FunctionalInterface
public interface Condition extends BooleanSupplier, Serializable {}
