package dev.composedforms.internal.faces;

import dev.composedforms.internal.form.FormState;

/**
 * Where in a form an object is.
 *
 * @param member the object itself, or the form's member that leads to it
 * @param path from the member to the object, ending in a dot; empty for the member itself
 */
record Owner(FormState form, Object member, String path) {}
