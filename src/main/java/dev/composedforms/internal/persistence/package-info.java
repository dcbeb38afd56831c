/** All that knows JPA: what state an entity is in, how it is written, and why a write failed. */
@NullMarked
package dev.composedforms.internal.persistence;

import org.jspecify.annotations.NullMarked;
