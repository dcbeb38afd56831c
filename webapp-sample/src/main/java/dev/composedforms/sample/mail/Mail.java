package dev.composedforms.sample.mail;

import org.jspecify.annotations.Nullable;

/** One message. Its subject is the text {@code mail.<template>}, filled with the argument. */
public record Mail(String template, @Nullable String recipient, @Nullable String argument) {}
