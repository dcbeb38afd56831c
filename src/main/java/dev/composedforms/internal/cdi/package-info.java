/** The portable extension: it adds the library's beans, and checks all forms at deployment. */
@NullMarked
package dev.composedforms.internal.cdi;

import org.jspecify.annotations.NullMarked;
