package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.definition.UniqueRule;
import dev.composedforms.internal.persistence.Conflict;
import dev.composedforms.internal.persistence.Uniqueness;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Applies the {@code Unique} rules of a whole tree at once. */
final class UniqueValues {
  private UniqueValues() {}

  /** The conflicts, by the entity that has them. */
  static Map<Object, List<Conflict>> taken(Run run, Tree tree) {
    Uniqueness uniqueness = null;
    for (Member form : tree.savedForms()) {
      FormState state = Objects.requireNonNull(form.state);
      for (FormField field : state.definition().fields()) {
        for (UniqueRule rule :
            field.member() == null ? List.<UniqueRule>of() : field.member().unique()) {
          for (Member member : subjects(tree, state, field, rule)) {
            if (member.store == null) {
              throw new FormException(
                  "%s.%s has @Unique, but no EntityManager that knows %s. Inject the form with @Inject, or nest it in a form that is injected."
                      .formatted(
                          state.definition().name(),
                          field.name(),
                          Types.name(member.object.getClass())));
            }
            uniqueness =
                uniqueness != null
                    ? uniqueness
                    : new Uniqueness(
                        entities(tree, Member::isSaved), entities(tree, Member::isDeleted));
            uniqueness.add(member.store, member.object, rule.properties());
          }
        }
      }
    }
    if (uniqueness == null) {
      return Map.of();
    }
    IdentityHashMap<Object, List<Conflict>> taken = new IdentityHashMap<>(2);
    for (Conflict conflict :
        uniqueness.conflicts(entity -> Objects.requireNonNull(tree.find(entity)).isStored(run))) {
      taken.computeIfAbsent(conflict.entity(), unused -> new ArrayList<>()).add(conflict);
    }
    return taken;
  }

  /** The saved members that a rule is about, wherever in the tree they were first met. */
  private static List<Member> subjects(
      Tree tree, FormState form, FormField field, UniqueRule rule) {
    Object value = form.inputs.read(field);
    if (!tree.overflows.isEmpty()
        && tree.overflows.stream()
            .anyMatch(
                overflow -> overflow.form().equals(form) && overflow.list().equals(field.name()))) {
      return List.of();
    }
    List<Member> subjects = new ArrayList<>();
    for (Object held : value instanceof List<?> rows ? rows.toArray() : new Object[] {value}) {
      Object entity =
          held instanceof FormObject nested && rule.via() != null
              ? Calls.read(rule.via(), FormState.of(nested).form)
              : held;
      Member member = entity == null ? null : tree.find(form.storage().unproxy(entity));
      if (member != null && member.isSaved()) {
        subjects.add(member);
      }
    }
    return subjects;
  }

  private static List<Object> entities(Tree tree, Predicate<Member> wanted) {
    List<Object> entities = new ArrayList<>();
    for (Member member : tree.members) {
      if (member.store != null && wanted.test(member)) {
        entities.add(member.object);
      }
    }
    return entities;
  }
}
