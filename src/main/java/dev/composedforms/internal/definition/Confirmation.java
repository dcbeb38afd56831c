package dev.composedforms.internal.definition;

import dev.composedforms.Confirms;

/** An own attribute that must equal another. */
public record Confirmation(Attribute attribute, Attribute confirmed, Confirms rule) {}
