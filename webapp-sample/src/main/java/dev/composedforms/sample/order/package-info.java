/** An order with rows to add and remove. */
@NullMarked
package dev.composedforms.sample.order;

import org.jspecify.annotations.NullMarked;
