/** Input on its way to the entities: written through, held, lent for validation, or refused. */
@NullMarked
package dev.composedforms.internal.binding;

import org.jspecify.annotations.NullMarked;
