package dev.composedforms.internal.save;

import dev.composedforms.internal.attributes.EditableRows;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.CallbackEvent;
import dev.composedforms.internal.definition.CallbackEvent.Phase;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.members.ConditionalInput;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.members.StoredView;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.write.RivalColumns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code editableIf} and {@code writableIf} on what a save is about to write, whichever way
 * that has come in. It runs between the validation and the save callbacks.
 */
final class SaveGuards {
  /** A rival's write forbids some of the input. The form has the error that says which. */
  static final class InputForbidden extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InputForbidden() {
      super(null, null, false, false);
    }
  }

  private static final CallbackEvent[] OF_THE_WRITE =
      CallbackEvent.in(Phase.BEFORE_WRITE, Phase.AROUND_WRITE, Phase.AFTER_WRITE);

  private final FormRun open;
  private final FormState root;
  private final List<ConditionalInput> rearranged = new ArrayList<>(0);

  SaveGuards(FormRun open) {
    this.open = open;
    root = open.root;
  }

  /**
   * Has each {@code editableIf} be asked anew. Returns whether a guard needs the stored state of
   * entities that were handed in.
   */
  boolean begin(List<FormState> forms) {
    List<FormState> all = new ArrayList<>(forms);
    for (FormContext each : root.context.withEnclosing()) {
      all.add(FormState.of(each.form));
    }
    boolean guarded = false;
    for (FormState form : all) {
      form.editability.forget();
      guarded |= form.definition().editableIf() != null;
    }
    return guarded;
  }

  /** Whether nothing read-only would be written. If not, that is the form's only error. */
  boolean allowChanges() {
    MemberTree tree = open.lastTree();
    if (tree == null
        || !exist()
        || open.forms().stream().anyMatch(SaveGuards::hasTurnedInputDown)) {
      return true;
    }
    PendingChanges changes = new PendingChanges(tree);
    for (FormState form : formsIn(tree)) {
      if ((form.equals(root) || form.definition().editableIf() != null)
          && form.context.isFrozen()
          && (open.deletesAllMembers() || changes.existIn(form))) {
        return refuse(tree, form, null);
      }
      Map<String, EditableRows> lists =
          form.definition().hasConditionalRows()
              ? changes.rearrangedLists(form, list -> list.writableIf() != null)
              : Map.of();
      for (Map.Entry<String, EditableRows> each : lists.entrySet()) {
        BooleanSupplier condition = () -> form.editability.permitsRows(each.getValue());
        // The save that adds a last row may also be the one that closes the list.
        if (!condition.getAsBoolean()
            && !StoredView.withoutInput(root, Map.of(), condition::getAsBoolean)) {
          return refuse(tree, form, each.getKey());
        }
        Object parent =
            each.getValue() instanceof OwnedRows owned ? owned.parent : form.members.recordEntity();
        rearranged.add(new ConditionalInput(form, each.getKey(), null, parent, condition));
      }
    }
    return true;
  }

  /** Whether any of the forms has a guard, or may lie in one that has. */
  private boolean exist() {
    for (FormState form : open.forms()) {
      if (form.definition().hasGuards()) {
        return true;
      }
    }
    return root.context.isNested();
  }

  private static boolean hasTurnedInputDown(FormState form) {
    return !form.activity.assignmentFaults().isEmpty() && !form.errors.isEmpty();
  }

  private List<FormState> formsIn(MemberTree tree) {
    return open.forms().stream()
        .filter(form -> tree.isMember(form.form()) && !tree.leavesOut(form.form()))
        .toList();
  }

  private boolean refuse(MemberTree tree, FormState form, @Nullable String list) {
    open.forms().forEach(each -> each.errors.clear());
    if (tree.passesOver(form.form())) {
      root.errors.put(root.errors.wording().readOnly(null));
    } else {
      form.errors.put(form.errors.wording().readOnly(list));
      tree.root.liftErrors();
    }
    return false;
  }

  /**
   * Locks each record that {@code editableIf} speaks of, and throws if a rival has written it, or
   * has turned a {@code writableIf} against the input.
   */
  void stopAtRivals() {
    if (!exist()) {
      return;
    }
    MemberTree tree = open.tree();
    List<FormState> forms = formsIn(tree);
    List<FormState> guarded = new ArrayList<>(0);
    for (FormState form : forms) {
      if (form.definition().editableIf() != null
          && (open.hasCallbacks(OF_THE_WRITE) || new PendingChanges(tree).existIn(form))) {
        guarded.add(form);
      }
    }
    List<ConditionalInput> inputs = ConditionalInput.ofAttributes(forms);
    inputs.removeIf(input -> isPassedOver(tree, input));
    inputs.addAll(rearranged);
    if (guarded.isEmpty() && inputs.isEmpty()) {
      return;
    }
    RivalColumns rivals = read(guarded, inputs);
    if (!rivals.theirs.isEmpty()) {
      stopAtForbidden(inputs, rivals);
    }
    for (FormState form : guarded) {
      Object record = form.members.recordEntity();
      if (record != null && rivals.hasWritten(record)) {
        throw rivals.stale(record);
      }
    }
    if (!rivals.theirs.isEmpty() && freezeAny(rivals, guarded)) {
      throw rivals.stale(rivals.theirs.keySet().iterator().next().entity);
    }
  }

  private static boolean isPassedOver(MemberTree tree, ConditionalInput input) {
    Object member = input.member();
    return member == null || tree.passesOver(member);
  }

  /**
   * The entities that the conditions are likely to read. One that only helps them is not locked.
   */
  private RivalColumns read(List<FormState> guarded, List<ConditionalInput> inputs) {
    Set<Object> locked = IdentityKey.newSet();
    Set<Object> known = IdentityKey.newSet();
    Map<JpaContext, List<Object>> wanted = new LinkedHashMap<>();
    BiConsumer<FormState, @Nullable Object> add =
        (form, object) -> {
          Object entity = object == null ? null : form.members.entityOf(object);
          MemberNode node = entity == null ? null : open.tree().find(entity);
          if (node != null
              && node.context != null
              && !node.context.mapping.isUninitialized(node.object)
              && open.wasStored(node)
              && known.add(node.object)) {
            wanted.computeIfAbsent(node.context, unused -> new ArrayList<>()).add(node.object);
          }
        };
    for (FormState form : guarded) {
      Object record = form.members.recordEntity();
      for (Object member : record != null ? List.of(record) : form.members.all()) {
        locked.add(form.members.entityOf(member));
        add.accept(form, member);
      }
      form.members.singles().forEach(single -> add.accept(form, single));
    }
    for (ConditionalInput input : inputs) {
      FormState form = input.form();
      Object member = input.member();
      locked.add(member == null ? null : form.members.entityOf(member));
      form.members.singles().forEach(single -> add.accept(form, single));
      add.accept(form, member);
    }
    RivalColumns rivals = new RivalColumns(root.context.tracked());
    wanted.forEach(
        (context, entities) -> {
          open.pauseFlushing(context);
          rivals.read(context, entities, locked::contains);
        });
    return rivals;
  }

  private void stopAtForbidden(List<ConditionalInput> inputs, RivalColumns rivals) {
    List<ConditionalInput> forbidden =
        ConditionalInput.ask(root, inputs)
            .forbiddenBy(ConditionalInput.ask(root, inputs, rivals.theirs, rivals.merged));
    if (forbidden.isEmpty()) {
      return;
    }
    String labels =
        forbidden.stream()
            .map(input -> input.form().errors.wording().labelOf(input.path()))
            .distinct()
            .collect(Collectors.joining(", "));
    root.errors.put(root.errors.wording().fault(FormPath.ROOT, "Stale.forbidden", labels));
    throw new InputForbidden();
  }

  /** What freezes a record may be in another entity, or in a column that JPA does not update. */
  private boolean freezeAny(RivalColumns rivals, List<FormState> guarded) {
    List<FormState> editable = guarded.stream().filter(form -> !form.context.isFrozen()).toList();
    return !editable.isEmpty()
        && StoredView.withoutInput(
            root,
            rivals.theirs,
            () -> editable.stream().anyMatch(form -> !form.editability.allowsEdits()));
  }
}
