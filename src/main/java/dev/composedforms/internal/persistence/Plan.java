package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a form wants of one persistence context. */
public final class Plan {
  final Store store;
  final List<Subject> saved = new ArrayList<>();
  final List<Subject> deleted = new ArrayList<>(0);
  final Set<Object> leftOut = Identity.newSet();
  final Set<Class<?>> memberTypes;

  /** Rows of these types are deleted only when the form says so, never for missing from a list. */
  public Plan(Store store, Set<Class<?>> memberTypes) {
    this.store = store;
    this.memberTypes = memberTypes;
  }

  public Store store() {
    return store;
  }

  public void save(Subject subject) {
    saved.add(subject);
  }

  public void delete(Subject subject) {
    deleted.add(subject);
  }

  /** Keeps an entity from being written even where a cascade leads to it. */
  public void leaveOut(Object entity) {
    leftOut.add(entity);
  }
}
