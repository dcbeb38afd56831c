package dev.composedforms.internal.persistence;

/** An entity, with what its form knows about it. */
public record Subject(Object entity, Origins origins) {}
