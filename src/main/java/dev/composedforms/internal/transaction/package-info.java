/** The transaction around a save, and all that happens when it ends. */
@NullMarked
package dev.composedforms.internal.transaction;

import org.jspecify.annotations.NullMarked;
