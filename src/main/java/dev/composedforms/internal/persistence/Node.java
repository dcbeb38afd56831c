package dev.composedforms.internal.persistence;

/** An entity that one write deals with. */
final class Node {
  enum State {
    NEW,
    MANAGED,
    DETACHED
  }

  final Object entity;
  final Origins origins;
  final Shape shape;
  State state;

  /** The object that the persistence context has for it: itself, unless it is detached. */
  Object managed;

  /** Whether a cascade led to it, but the form has another object for the same row. */
  boolean duplicate;

  Node(Object entity, Origins origins, Shape shape, State state) {
    this.entity = entity;
    this.origins = origins;
    this.shape = shape;
    this.state = state;
    this.managed = entity;
  }

  boolean is(State wanted) {
    return state == wanted;
  }
}
