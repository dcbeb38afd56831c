/**
 * Forms that edit several JPA entities as one. Start with {@link dev.composedforms.FormObject} and
 * {@link dev.composedforms.ComposedForm}.
 */
@NullMarked
package dev.composedforms;

import org.jspecify.annotations.NullMarked;
