/** All that knows Faces and EL. No other package links to it. */
@NullMarked
package dev.composedforms.internal.faces;

import org.jspecify.annotations.NullMarked;
