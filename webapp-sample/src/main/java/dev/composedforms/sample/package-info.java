/** A small application that uses Composed Forms as any other would. */
@NullMarked
package dev.composedforms.sample;

import org.jspecify.annotations.NullMarked;
