/** One form at work: its state, its tree of members, its errors, and the way of a save. */
@NullMarked
package dev.composedforms.internal.form;

import org.jspecify.annotations.NullMarked;
