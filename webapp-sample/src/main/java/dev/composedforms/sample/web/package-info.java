/** What all pages share. */
@NullMarked
package dev.composedforms.sample.web;

import org.jspecify.annotations.NullMarked;
