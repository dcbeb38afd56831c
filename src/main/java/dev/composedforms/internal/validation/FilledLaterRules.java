package dev.composedforms.internal.validation;

import dev.composedforms.internal.constraints.Violation;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.errors.ErrorOrder;
import dev.composedforms.internal.errors.ErrorWording;
import dev.composedforms.internal.jpa.database.DataConflict;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.Types;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.PrePersist;
import jakarta.validation.GroupSequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules of the properties that {@code filledLater} names, which are due after the write. */
public final class FilledLaterRules {
  private static final Set<String> REQUIRED = Set.of("NotNull", "NotBlank", "NotEmpty");

  private FilledLaterRules() {}

  /**
   * Adds an error for each broken one, and says whether there was none. The provider's own
   * validation is not enough: it may be off, and knows neither the groups nor {@code Unique}.
   */
  public static boolean hold(FormRun open, MemberTree tree, ValidationScope scope) {
    List<MemberNode> due = new ArrayList<>(0);
    for (MemberNode member : tree.members) {
      if (member.isSaved() && member.hasFilledLater()) {
        due.add(member);
      }
    }
    if (due.isEmpty() || !scope.rules()) {
      return true;
    }
    Class<?>[] groups = scope.groups().toArray(new Class<?>[0]);
    Map<Object, List<DataConflict>> taken = UniqueRules.takenOnceWritten(tree);
    boolean hold = true;
    for (MemberNode member : due) {
      FormState form = member.owner;
      ErrorWording wording = form.errors.wording();
      List<Violation> broken =
          new ArrayList<>(
              form.context
                  .services()
                  .beanValidation()
                  .check(
                      member.object, groups, open.wasStored(member), form.context.locale(), tree));
      // A sequence may have stopped at such a property, and never got to the others.
      if (Stream.concat(Stream.of(member.object.getClass()), Stream.of(groups))
          .noneMatch(type -> type.isAnnotationPresent(GroupSequence.class))) {
        broken.removeIf(violation -> !member.isFilledLater(violation.path()));
      }
      broken.sort(ErrorOrder.OF_VIOLATIONS);
      taken
          .getOrDefault(member.object, List.of())
          .forEach(conflict -> broken.add(wording.violation(conflict, member.object)));
      broken.forEach(violation -> form.errors.put(member.errorOf(violation)));
      hold &= broken.isEmpty();
    }
    return hold;
  }

  /** Names the remedy where a form demands a value that it has no attribute for. */
  static void suggestFor(MemberNode member, Violation violation) {
    FormField field = member.field;
    String path = violation.path();
    if (field == null
        || !REQUIRED.contains(violation.code())
        || path.isEmpty()
        || member.owner.definition().hasListWithNewRow(path)
        || member.owner.definition().list(field, path) != null
        || !FormPath.head(path).equals(path)) {
      return;
    }
    FormDefinition form = member.owner.definition();
    List<Attribute> delegated = form.delegatedTo(field);
    // A page may bind to the entity itself, if the form delegates nothing to it.
    if (!isDelegated(form, field, member.object, path)
        && (!delegated.isEmpty() || fillsItself(field.type()))) {
      form.warnings().requiredButNoAttribute(field, path);
    }
  }

  /** A field that is no member may hold the same entity, as that of its subclass. */
  private static boolean isDelegated(
      FormDefinition form, FormField own, Object entity, String path) {
    for (FormField field : form.allFields()) {
      if (field.index() == own.index()
          || (field.member() == null && field.type().isInstance(entity))) {
        for (Attribute attribute : form.delegatedTo(field)) {
          if (FormPath.isWithin(attribute.propertyName(), path)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean fillsItself(Class<?> entity) {
    return Types.lineage(entity).stream()
            .anyMatch(type -> type.isAnnotationPresent(EntityListeners.class))
        || Types.methods(entity).stream()
            .anyMatch(method -> method.isAnnotationPresent(PrePersist.class));
  }
}
