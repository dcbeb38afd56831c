/** The texts that users read: messages and labels, from the application's bundle or the jar's. */
@NullMarked
package dev.composedforms.internal.messages;

import org.jspecify.annotations.NullMarked;
