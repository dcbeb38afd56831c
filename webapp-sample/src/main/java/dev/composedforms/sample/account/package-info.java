/** Signing up, editing a profile and closing an account: three forms over the same two entities. */
@NullMarked
package dev.composedforms.sample.account;

import org.jspecify.annotations.NullMarked;
