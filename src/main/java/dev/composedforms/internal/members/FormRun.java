package dev.composedforms.internal.members;

import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.CallbackEvent;
import dev.composedforms.internal.definition.CallbackMethod;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.managed.LentInput;
import dev.composedforms.internal.reflection.Reflection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The forms that one validation or save reaches. While it lasts they are locked, their held input
 * is lent to the entities, and queries do not flush.
 */
public final class FormRun implements AutoCloseable {
  private static final CallbackEvent[] OF_VALIDATION =
      CallbackEvent.in(CallbackEvent.Phase.VALIDATION);

  /**
   * One of the forms.
   *
   * @param outer the run that it was open in before
   */
  private record Participant(@Nullable FormRun outer, boolean persisted) {}

  public final FormState root;
  public final LentInput lentInput = new LentInput(this::pauseFlushing);

  /** Whether the transaction began with this save. */
  public final boolean newTransaction;

  private final Map<FormState, Participant> participants = new LinkedHashMap<>();

  /** Stands for this run in the tracked entities, which outlive it. */
  private final Object token = new Object();

  private final Map<JpaContext, Runnable> paused = new HashMap<>();
  private final boolean inTransaction;

  /** Null once the application's code has run. */
  private @Nullable FormGraph graph;

  private @Nullable MemberTree tree;
  private boolean treeIsCurrent;
  private boolean aborted;
  private boolean deletesAll;
  private final List<Runnable> afterTakingBack = new ArrayList<>(1);

  public FormRun(FormState root, boolean newTransaction) {
    this.root = root;
    this.newTransaction = newTransaction;
    inTransaction = root.context.services().transactions.isOpen();
  }

  /** Has each of the root's members be deleted, but for those that are left out. */
  public void deleteAllMembers() {
    deletesAll = true;
  }

  public boolean deletesAllMembers() {
    return deletesAll;
  }

  /** Spares the first walk of the form, which has just been made. */
  public void startFrom(FormGraph walked) {
    graph = walked;
  }

  /** Brings in the root and all forms below it. */
  public void open() {
    root.withNested().forEach(this::joinOnce);
  }

  /** What the forms hold has to be read again. */
  public void noteApplicationCode() {
    graph = null;
    treeIsCurrent = false;
  }

  public FormGraph graph() {
    if (graph == null) {
      open(); // a callback may have added forms, whose input can add rows
      graph = FormGraph.of(root);
    }
    return graph;
  }

  void join(FormState form, FormState outer) {
    if (!participants.containsKey(form)) {
      form.context.nestIn(outer.context);
      joinOnce(form);
    }
  }

  private void joinOnce(FormState form) {
    if (participants.containsKey(form)) {
      return;
    }
    form.context.lock.lock();
    FormRun outer = form.activity.openIn(this);
    participants.put(form, new Participant(outer, false));
    form.errors.clear();
    lentInput.open(form.attributes.values());
    form.rows.lend(lentInput);
    afterTakingBack.add(form.fields.owned.lend(lentInput));
    if (!lentInput.isEmpty()) {
      graph = null; // setters have run
    }
    participants.put(form, new Participant(outer, form.form().isPersisted()));
  }

  public Set<FormState> forms() {
    return participants.keySet();
  }

  public boolean wasPersisted(FormState form) {
    Participant participant = participants.get(form);
    return participant != null && participant.persisted;
  }

  /**
   * Whether a member was stored when first asked. What has no state of its own goes by its form.
   */
  public boolean wasStored(MemberNode member) {
    FormContext owner = member.owner.context;
    return (member.state == null
            && (member.context != null || owner.lookup().isEntity(member.object)))
        ? owner.tracked().of(member.object).wasStored(token, owner::isStored)
        : wasPersisted(member.state != null ? member.state : member.owner);
  }

  /** Whether any of the forms has a callback for one of these events. */
  public boolean hasCallbacks(CallbackEvent... events) {
    for (FormState form : participants.keySet()) {
      for (CallbackEvent event : events) {
        if (form.definition().callbacks().has(event)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean hasValidationCallbacks() {
    return hasCallbacks(OF_VALIDATION);
  }

  /** Has the managed members be put back as they are now, unless they are saved. */
  public void guardManagedMembers() {
    for (FormState form : participants.keySet()) {
      for (Object object : form.members.withDelegates()) {
        JpaContext context =
            object instanceof FormObject || object instanceof Saveable
                ? null
                : form.context.lookup().contextOf(object);
        if (context != null) {
          pauseFlushing(context);
          if (context.manages(object)) {
            lentInput.guard(context.real(object), context, form.context.tracked());
          }
        }
      }
    }
  }

  /** The members as the conditions have them now. */
  public MemberTree readTree() {
    if (tree == null || !treeIsCurrent) {
      tree = MemberTree.read(this, graph());
      tree.owned.settle();
      treeIsCurrent = true;
    }
    return tree;
  }

  /** The tree as it was last read; null if it has not been. */
  public @Nullable MemberTree lastTree() {
    return tree;
  }

  /** The tree as it was last read, which it must have been. */
  public MemberTree tree() {
    return Objects.requireNonNull(tree);
  }

  /** Runs a form's callbacks for an event. */
  public void call(FormState form, CallbackEvent event) {
    for (CallbackMethod callback : form.definition().callbacks().at(event)) {
      noteApplicationCode();
      Reflection.call(callback.method(), form.form());
      stopIfAborted();
    }
  }

  public void abort() {
    aborted = true;
  }

  public void stopIfAborted() {
    if (aborted) {
      throw new CallbackAborted(true);
    }
  }

  /** A callback has stopped the work. The root has at least one error afterwards. */
  public void reportAbort() {
    if (tree != null) {
      tree.root.liftErrors();
    }
    if (root.errors.isEmpty()) {
      root.errors.addCode(null, "Aborted");
    }
  }

  /**
   * Whether the context has nothing to flush, since the transaction is new and so is the context.
   */
  public boolean beginsEmpty(JpaContext context) {
    return newTransaction && context.transactionScoped && !hasValidationCallbacks();
  }

  public void pauseFlushing(JpaContext context) {
    if (inTransaction && !paused.containsKey(context)) {
      paused.put(context, context.pauseFlushing());
    }
  }

  /** Entities hold no input now but what is being saved. */
  public void resumeFlushing() {
    lentInput.mayBeFlushed();
    paused.values().forEach(Runnable::run);
    paused.clear();
  }

  @Override
  public void close() {
    try {
      try {
        lentInput.close();
      } finally {
        afterTakingBack.forEach(Runnable::run);
      }
      resumeFlushing();
    } finally {
      participants.forEach(
          (form, participant) -> {
            form.activity.openIn(participant.outer);
            form.context.lock.unlock();
          });
    }
  }
}
