/** What the forms send once their transaction has committed. */
@NullMarked
package dev.composedforms.sample.mail;

import org.jspecify.annotations.NullMarked;
