package dev.composedforms.internal.validation;

import dev.composedforms.internal.constraints.Violation;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules of delegated properties such as {@code address.city}. Faces checks the property that an
 * input is bound to, with or without a {@code Valid} on the way, and so does a form.
 */
final class EmbeddedRules {
  private final FormRun run;
  private final Class<?>[] groups;
  private final IdentityHashMap<Object, Set<String>> pathsByMember = new IdentityHashMap<>(0);

  EmbeddedRules(FormRun run, Class<?>[] groups) {
    this.run = run;
    this.groups = groups;
    run.forms().forEach(this::collect);
  }

  private void collect(FormState form) {
    for (FormField field : form.definition().allFields()) {
      for (Attribute attribute : form.definition().delegatedTo(field)) {
        Object value = attribute.isEmbedded() ? form.fields.read(field) : null;
        for (Object member :
            value == null || field.rows() ? LazyValues.rowsOf(value) : List.of(value)) {
          pathsByMember
              .computeIfAbsent(
                  form.context.lookup().unproxy(member), unused -> new LinkedHashSet<>())
              .add(attribute.propertyName());
        }
      }
    }
  }

  /** What the member's own validation found, and what these rules add to that. */
  List<Violation> addTo(List<Violation> found, MemberNode member) {
    Set<String> paths = pathsByMember.get(member.object);
    if (paths == null) {
      return found;
    }
    FormContext form = member.owner.context;
    List<Violation> all = new ArrayList<>(found);
    for (String path : paths) {
      all.addAll(
          form.services()
              .beanValidation()
              .checkEmbedded(member.object, path, groups, run.wasStored(member), form.locale()));
    }
    return all;
  }
}
