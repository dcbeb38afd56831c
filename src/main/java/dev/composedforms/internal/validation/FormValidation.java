package dev.composedforms.internal.validation;

import dev.composedforms.FormException;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.constraints.ValidationGroups;
import dev.composedforms.internal.constraints.Violation;
import dev.composedforms.internal.context.FormLock;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.CallbackEvent;
import dev.composedforms.internal.definition.Confirmation;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.errors.ErrorOrder;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.database.DataConflict;
import dev.composedforms.internal.members.CallbackAborted;
import dev.composedforms.internal.members.FormGraph;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.FormsByDepth;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.members.OwnedMembers;
import dev.composedforms.internal.reflection.FormPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds all errors of a form and its members. */
public final class FormValidation {
  private final FormRun open;
  private final boolean rules;
  private final Class<?>[] groups;
  private Map<Object, List<DataConflict>> taken = Map.of();
  private @Nullable ColumnRules columns;
  private @Nullable EmbeddedRules embedded;
  private boolean aborted;

  public FormValidation(FormRun open, ValidationScope scope) {
    this.open = open;
    rules = scope.rules();
    groups = scope.groups().toArray(new Class<?>[0]);
  }

  /** Validates a form by itself, and tells the user interface if it has errors. */
  public static boolean run(FormState form, ValidationScope scope) {
    return run(form, open -> new FormValidation(open, scope).passes());
  }

  /** The same, but it keeps only the errors of some attributes, lists or rows. */
  public static boolean runOnly(FormState form, List<String> names) {
    return run(
        form,
        open -> {
          ErrorSelection selection = new ErrorSelection(form, names);
          FormValidation validation = new FormValidation(open, ValidationScope.of());
          validation.passes();
          if (form.activity.assignmentFaults().isEmpty()) {
            selection.dropOthers(open.forms());
          }
          if (validation.aborted && form.errors.isEmpty()) {
            form.errors.addCode(null, "Aborted");
          }
          return form.errors.isEmpty();
        });
  }

  private static boolean run(FormState form, Predicate<FormRun> passes) {
    List<FormLock> locks = form.lockWithNested();
    try {
      if (form.activity.isValidating()) {
        throw new FormException(
            form.definition().name()
                + " is being validated already. Do not call validate() from its own validation.");
      }
      FormGraph graph = form.baseline.takeAndWalk();
      form.activity.setValidating(true);
      boolean valid;
      try (FormRun open = new FormRun(form, false)) {
        open.startFrom(graph);
        valid = passes.test(open);
      } finally {
        form.activity.setValidating(false);
      }
      if (!valid) {
        form.context.services().userInterface.rejected(form.form());
      }
      return valid;
    } finally {
      locks.forEach(FormLock::unlock);
    }
  }

  public boolean passes() {
    open.open();
    if (reportsAssignmentFaults()) {
      return false;
    }
    try {
      if (rules && open.hasValidationCallbacks()) {
        open.guardManagedMembers();
      }
      FormsByDepth forms = new FormsByDepth(open, open::readTree);
      for (FormsByDepth.Entry next = forms.next(); next != null; next = forms.next()) {
        call(next.form(), CallbackEvent.BEFORE_VALIDATION);
      }
      MemberTree tree = open.tree();
      for (JpaContext context : tree.contexts) {
        if (!open.beginsEmpty(context)) {
          open.pauseFlushing(context);
        }
      }
      checkRules(tree);

    } catch (CallbackAborted abort) {
      aborted = true;
      open.reportAbort();
    }
    return open.root.errors.isEmpty();
  }

  /** Runs the rules and the after-validation callbacks over a tree. */
  public void checkRules(MemberTree tree) {
    taken = rules ? UniqueRules.taken(open, tree) : Map.of();
    columns = rules ? new ColumnRules(open) : null;
    embedded = rules ? new EmbeddedRules(open, groups) : null;
    check(tree, tree.root, open.root);
  }

  /** The rules would only speak of values that the client has tried to replace. */
  private boolean reportsAssignmentFaults() {
    boolean any = false;
    for (FormState form : open.forms()) {
      for (PlacedError fault : form.activity.assignmentFaults()) {
        form.errors.put(fault);
        any = true;
      }
    }
    if (any) {
      open.readTree().root.liftErrors();
    }
    return any && !open.root.errors.isEmpty();
  }

  private void call(FormState form, CallbackEvent event) {
    if (rules) {
      open.call(form, event);
    }
  }

  private void check(MemberTree tree, MemberNode node, FormState form) {
    ErrorOrder order = new ErrorOrder();
    for (int position = 0; position < node.children.size(); position++) {
      MemberNode member = node.children.get(position);
      if (member.isSaved() && member.state != null) {
        check(tree, member, member.state);
        for (PlacedError error : member.state.errors.placed()) {
          order.add(position, 0, member.lift(error));
        }
      } else if (member.isSaved() && rules) {
        for (Violation violation : violations(tree, member)) {
          order.add(position, position(member, violation.path()), member.errorOf(violation));
        }
      }
    }
    List<PlacedError> refusals =
        open.deletesAllMembers() ? List.of() : addRefusals(tree, node, form, order);
    for (PlacedError error : ownErrors(tree, node, form)) {
      Attribute attribute =
          error.attribute() == null
              ? null
              : form.definition().find(FormPath.head(error.attribute()));
      order.add(ErrorOrder.LAST, attribute == null ? ErrorOrder.LAST : attribute.index(), error);
    }
    form.errors.replaceAll(order.sorted());
    keepOnly(refusals, form);
    if (form.definition().callbacks().has(CallbackEvent.AFTER_VALIDATION)) {
      call(form, CallbackEvent.AFTER_VALIDATION);
      node.liftErrors();
      keepOnly(refusals, form);
    }
  }

  private List<Violation> violations(MemberTree tree, MemberNode member) {
    FormState form = member.owner;
    List<Violation> own =
        form.context
            .services()
            .beanValidation()
            .check(member.object, groups, open.wasStored(member), form.context.locale(), tree);
    List<Violation> broken = embedded == null ? own : embedded.addTo(own, member);
    List<DataConflict> unfit = columns == null ? List.of() : columns.check(member);
    List<DataConflict> duplicates = taken.getOrDefault(member.object, List.of());
    if (broken.isEmpty() && unfit.isEmpty() && duplicates.isEmpty()) {
      return List.of();
    }
    List<Violation> violations = new ArrayList<>(broken);
    violations.removeIf(violation -> member.isFilledLater(violation.path()));
    violations.forEach(violation -> FilledLaterRules.suggestFor(member, violation));
    violations.sort(ErrorOrder.OF_VIOLATIONS);
    // The entity's own rule, such as @Size, says it better than its column.
    List<DataConflict> conflicts = new ArrayList<>(unfit);
    conflicts.removeIf(
        conflict -> broken.stream().anyMatch(each -> each.path().equals(conflict.property())));
    conflicts.addAll(duplicates);
    for (DataConflict conflict : conflicts) {
      violations.add(form.errors.wording().violation(conflict, member.object));
    }
    return violations;
  }

  private static int position(MemberNode member, String path) {
    return member
        .owner
        .context
        .services()
        .beanValidation()
        .position(member.object.getClass(), FormPath.head(path));
  }

  /** Adds the input that could not be converted, unless it is for a member that is not saved. */
  private List<PlacedError> addRefusals(
      MemberTree tree, MemberNode node, FormState form, ErrorOrder order) {
    if (!form.definition().mayHoldForms() && !form.attributes.history().hasRefusals()) {
      return List.of();
    }
    List<PlacedError> refusals = new ArrayList<>(0);
    form.attributes.forEach(
        (name, bound) -> {
          Converted.Refused refused = bound.refusal();
          Object source = refused == null ? null : bound.member();
          MemberNode member = source == null ? null : tree.find(source);
          // The user could not mend the input of an attribute that has become read-only.
          if (refused == null || !takesInput(member) || !bound.isPermitted()) {
            return;
          }
          PlacedError error = form.errors.wording().refusal(name, refused);
          refusals.add(error);
          Attribute attribute = bound.attribute();
          int position = node.children.indexOf(member);
          if (member == null || position < 0) {
            order.add(
                ErrorOrder.LAST, attribute.inRows() ? ErrorOrder.LAST : attribute.index(), error);
          } else {
            order.add(
                position,
                member.state != null ? ErrorOrder.LAST : position(member, attribute.propertyName()),
                error);
          }
        });
    return refusals;
  }

  /** To deleteIf, a new row looks blank if all that was typed into it could not be converted. */
  private boolean takesInput(@Nullable MemberNode member) {
    if (member == null || member.isSaved()) {
      return true;
    }
    FormField list = member.field;
    return member.fate == MemberNode.Fate.DELETE
        && (member.context != null || member.isEmbeddable())
        && list != null
        && list.rows()
        && list.member() != null
        && !list.member().delete()
        && !((member.list != null && member.isEmbeddable())
            ? member.list.start().has(member.object)
            : open.wasStored(member));
  }

  private List<PlacedError> ownErrors(MemberTree tree, MemberNode node, FormState form) {
    List<PlacedError> errors = new ArrayList<>(0);
    for (MemberTree.Overflow overflow : tree.overflows) {
      if (overflow.form().equals(form)) {
        errors.add(overflow.error(form));
      }
    }
    for (OwnedMembers.Repeated row : tree.owned.repeated) {
      if (row.form().equals(form)) {
        errors.add(row.error());
      }
    }
    if (rules) {
      boolean stored = open.wasStored(node);
      List<Violation> broken =
          new ArrayList<>(
              form.context
                  .services()
                  .beanValidation()
                  .check(form.form(), groups, stored, form.context.locale(), tree));
      broken.sort(ErrorOrder.OF_VIOLATIONS);
      for (Violation violation : broken) {
        errors.add(form.errors.wording().own(violation));
      }
      for (Confirmation confirmation : form.definition().confirmations()) {
        if (!matches(form, confirmation)
            && ValidationGroups.isDue(
                confirmation.rule().groups(), form.definition().type(), groups, stored)) {
          errors.add(form.errors.wording().mismatch(confirmation));
        }
      }
    }
    errors.addAll(form.errors.placed());
    return errors;
  }

  private static boolean matches(FormState form, Confirmation confirmation) {
    BoundAttribute box = form.attributes.bind(confirmation.attribute());
    BoundAttribute confirmed = form.attributes.bind(confirmation.confirmed());
    if (confirmed.refusal() != null || form.context.sameValue(box.value(), confirmed.value())) {
      return true;
    }
    return box.value() == null && (!box.wasAssigned() || confirmed.change() == null);
  }

  /** What the rules say about an attribute whose input was refused is about an older value. */
  private static void keepOnly(List<PlacedError> refusals, FormState form) {
    if (!refusals.isEmpty()) {
      Map<@Nullable String, PlacedError> byAttribute = new HashMap<>();
      refusals.forEach(refusal -> byAttribute.put(refusal.attribute(), refusal));
      form.errors.dropIf(
          error -> !error.equals(byAttribute.getOrDefault(error.attribute(), error)));
    }
  }
}
