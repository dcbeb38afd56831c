/** A form class, read once: its attributes, members and callbacks, and what is wrong with them. */
@NullMarked
package dev.composedforms.internal.definition;

import org.jspecify.annotations.NullMarked;
