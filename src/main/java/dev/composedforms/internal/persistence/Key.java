package dev.composedforms.internal.persistence;

/** A row of the database: the root of its entity hierarchy, and its id. */
record Key(Class<?> root, Object id) {}
