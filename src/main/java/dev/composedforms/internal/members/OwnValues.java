package dev.composedforms.internal.members;

import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a form itself has at one moment: the values of its own attributes, and its added members.
 */
public final class OwnValues {

  final Map<String, @Nullable Object> values = new HashMap<>();
  final List<AddedMembers.Added> added = new ArrayList<>(0);

  OwnValues() {}

  public static OwnValues of(FormState form) {
    OwnValues own = new OwnValues();
    for (Attribute each : form.definition().ownAttributes()) {
      own.values.put(each.name(), BasicValues.copy(read(form, each)));
    }
    for (AddedMembers.Added entry : form.members.added().entries()) {
      own.added.add(entry.copy());
    }
    return own;
  }

  private static Stream<Attribute> attributes(FormState form) {
    return form.definition().ownAttributes().stream();
  }

  private static @Nullable Object read(FormState form, Attribute attribute) {
    return Objects.requireNonNull(attribute.property()).get(form.form());
  }

  private boolean differs(FormState form, Attribute attribute) {
    return values.containsKey(attribute.name())
        && !form.context.sameValue(values.get(attribute.name()), read(form, attribute));
  }

  /** Whether an own attribute has another value now. */
  boolean differs(FormState form) {
    return attributes(form).anyMatch(attribute -> differs(form, attribute));
  }

  /** Puts all back. */
  void restore(FormState form) {
    attributes(form).forEach(attribute -> restore(form, attribute));
    form.members.added().replaceAll(added);
  }

  private void restore(FormState form, Attribute attribute) {
    if (differs(form, attribute)) {
      Objects.requireNonNull(attribute.property())
          .set(form.form(), BasicValues.copy(values.get(attribute.name())));
    }
  }

  /** Gives the own attributes these values for a while. Returns what gives them theirs back. */
  Runnable showIn(FormState form) {
    List<Runnable> undo = new ArrayList<>(0);
    for (Attribute attribute : attributes(form).filter(each -> differs(form, each)).toList()) {
      Object own = read(form, attribute);
      restore(form, attribute);
      undo.add(() -> Objects.requireNonNull(attribute.property()).set(form.form(), own));
    }
    return () -> undo.forEach(Runnable::run);
  }

  /** Takes back what has happened between now and a later moment, where nothing has since. */
  public void undo(FormState form, OwnValues later) {
    attributes(form)
        .filter(attribute -> !later.differs(form, attribute))
        .forEach(attribute -> restore(form, attribute));
    if (Containers.isIdentical(objects(form.members.added().entries()), objects(later.added))) {
      form.members.added().replaceAll(added);
    }
  }

  private static List<@Nullable Object> objects(List<AddedMembers.Added> entries) {
    return entries.stream().<@Nullable Object>map(entry -> entry.object).toList();
  }
}
