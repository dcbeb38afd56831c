package dev.composedforms.internal.save;

import dev.composedforms.Saveable;
import dev.composedforms.internal.attributes.AttributeValues;
import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.definition.CallbackEvent;
import dev.composedforms.internal.definition.CallbackEvent.Phase;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.members.CallbackAborted;
import dev.composedforms.internal.members.FormGraph;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.transaction.SaveTransaction;
import dev.composedforms.internal.transaction.TransactionCompletion;
import dev.composedforms.internal.transaction.TransactionOwnership;
import dev.composedforms.internal.validation.FilledLaterRules;
import dev.composedforms.internal.validation.ValidationScope;
import dev.composedforms.internal.write.EntityWrite;
import dev.composedforms.internal.write.WritePlan;
import dev.composedforms.internal.write.WrittenValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a save after validation: what reaches the entities, the database and the transaction.
 */
final class WriteStep {
  private static final CallbackEvent[] BEFORE_THE_WRITE =
      CallbackEvent.in(Phase.VALIDATION, Phase.BEFORE_WRITE, Phase.AROUND_WRITE);
  private static final CallbackEvent[] AFTER_THE_WRITE =
      CallbackEvent.in(Phase.AROUND_WRITE, Phase.AFTER_WRITE);

  private final FormRun open;
  private final SaveTransaction transaction;
  private final TransactionCompletion completion;
  private final List<EntityWrite> writes;
  private final CommitCallbackEnlistment enlistment;
  private List<FormState> forms = List.of();
  private Runnable followUp = () -> {};
  private @Nullable RollbackUndo undo;

  /** It adds its writes to the list as they begin, so that a failure can be explained. */
  WriteStep(
      FormRun open,
      SaveTransaction transaction,
      TransactionCompletion completion,
      List<EntityWrite> writes) {
    this.open = open;
    this.transaction = transaction;
    this.completion = completion;
    this.writes = writes;
    enlistment = new CommitCallbackEnlistment(open, completion.callbacks());
  }

  /**
   * Validation has passed: only the entities that are saved keep the input, and a rollback comes
   * back here.
   */
  void goAhead() {
    takeBackFromOthers(open.tree());
    readCatalogues(open.tree());
    undo = new RollbackUndo(open.root, open.forms(), completion);
    if (runsApplicationCode()) {
      undo.rememberEntitiesOf(FormGraph.of(open.root));
    }
  }

  private boolean runsApplicationCode() {
    for (FormState form : open.forms()) {
      if (form.definition().callbacks().runDuringSave()) {
        return true;
      }
    }
    return !open.tree().saveables.isEmpty();
  }

  /** After a refusal the caller's transaction can ask nothing, and keeps its connection. */
  private void readCatalogues(MemberTree tree) {
    if (transaction.ownsTransaction()) {
      return;
    }
    Map<JpaContext, Set<MappedType>> types = new HashMap<>(2);
    for (MemberNode member : tree.members) {
      if (member.context != null && member.fate != MemberNode.Fate.LEAVE_OUT) {
        types
            .computeIfAbsent(member.context, unused -> new HashSet<>())
            .add(member.context.mapping.typeOf(member.object));
      }
    }
    types.forEach((context, alike) -> context.catalogue().readAhead(context.mapping, alike));
  }

  /** Reads the tree for the write. Its conditions see all input, and yet none is flushed early. */
  MemberTree readTree() {
    if (open.hasCallbacks(BEFORE_THE_WRITE)) {
      open.lentInput.renew();
      open.noteApplicationCode();
      takeBackFromOthers(open.readTree());
      readCatalogues(open.tree());
    }
    return open.tree();
  }

  /**
   * A row that is to go may be invalid, and a cascade would flush it until the write unlinks it.
   */
  private void takeBackFromOthers(MemberTree tree) {
    open.lentInput.takeBack(tree::passesOver);
    if (tree.savesAll()) {
      open.resumeFlushing();
    }
  }

  void write(MemberTree tree, ValidationScope scope) {
    if (!tree.overflows.isEmpty()) {
      tree.overflows.get(0).report(tree.overflows.get(0).form());
      throw new CallbackAborted(false);
    } else if (!tree.owned.repeated.isEmpty()) {
      tree.owned.repeated.forEach(row -> row.form().errors.put(row.error()));
      throw new CallbackAborted(false);
    }
    transaction.requireActive();
    EntityUndo entities = Objects.requireNonNull(undo).entities;
    List<WritePlan> plans = WritePlans.of(tree);
    WrittenValues values = new WrittenValues();
    plans.forEach(plan -> plan.reportTo(values));
    enlistment.all(tree);
    open.lentInput.give();
    open.resumeFlushing();
    forms = new ArrayList<>(open.forms());
    forms.removeIf(form -> tree.leavesOut(form.form()));
    completion.onEnd(() -> setMode(AttributeValues.Mode.SAFE));
    for (FormState form : forms) {
      form.attributes.history().prepareWrite(entity -> !tree.leavesOut(entity), completion);
      form.rows.prepareWrite(completion);
    }
    tree.owned.passOn();
    setMode(AttributeValues.Mode.WRITE);
    forEachSaveable(tree, MemberNode::isDeleted, Saveable::delete);
    Map<RowCollection, UnitMapping.Link> collections = tree.collectionsOfEntities();
    for (WritePlan plan : plans) {
      plan.checkMergesWith(new MergedRules(open, tree, scope)::holdFor);
      EntityWrite write = new EntityWrite(plan, completion, entities);
      writes.add(write);
      write.run();
    }
    collections.forEach((list, link) -> list.keepCollectionOf(link, completion));
    if (forEachSaveable(tree, MemberNode::isSaved, Saveable::save)) {
      writes.forEach(write -> write.context().flush());
    }
    if (!FilledLaterRules.hold(open, tree, scope)) {
      throw new CallbackAborted(false);
    }
    Set<RowCollection> ordered = new HashSet<>(collections.keySet());
    ordered.removeIf(list -> !Objects.requireNonNull(collections.get(list)).attribute().ordered);
    SavedChanges.Report report = new SavedChanges.Report(open, tree, values, ordered);
    completion.onRollback(() -> forms.forEach(form -> form.activity.setSavedChanges(List.of())));
    report.publish();
    if (open.hasCallbacks(AFTER_THE_WRITE)) {
      Runnable rest = watch(entities);
      followUp =
          () -> {
            rest.run();
            report.publish();
          };
    }
  }

  private static boolean forEachSaveable(
      MemberTree tree, Predicate<MemberNode> wanted, Consumer<Saveable> action) {
    boolean any = false;
    for (MemberNode member : tree.saveables) {
      if (member.state == null && wanted.test(member)) {
        action.accept((Saveable) member.object);
        any = true;
      }
    }
    return any;
  }

  /** Returns what writes the changes that callbacks make from now on. */
  private Runnable watch(EntityUndo entities) {
    List<Runnable> rest = new ArrayList<>(writes.size());
    for (EntityWrite write : writes) {
      rest.add(write.watch(entities));
    }
    return () -> rest.forEach(Runnable::run);
  }

  /** The save callbacks are over. Only the before-commit ones may still change something. */
  void finish() {
    transaction.requireActive();
    followUp.run();
    boolean callers = !transaction.ownsTransaction();
    setMode(
        callers && completion.callbacks().awaitBeforeCommit()
            ? AttributeValues.Mode.HOLD
            : AttributeValues.Mode.SAFE);
    List<JpaContext> others = contextsWithoutWrites();
    completion.watch(() -> beforeCommitCallbacks(others));
    if (callers) {
      handOverToTransaction();
      forms.forEach(form -> completion.onRollback(form.baseline.startAnew()));
      Stream.concat(writes.stream().map(EntityWrite::context), others.stream())
          .forEach(
              context ->
                  completion.onEnd(
                      context.provider.beforeCommit(context.em, completion::beforeCompletion)));
    } else {
      completion.onCommit(() -> forms.forEach(form -> form.baseline.startAnew()));
    }
  }

  /** The caller's transaction outlasts the save, and the forms are its own until it ends. */
  private void handOverToTransaction() {
    Objects.requireNonNull(undo).seal();
    TransactionOwnership ownership = completion.ownership();
    open.forms().forEach(form -> form.context.lock.keepFor(ownership));
  }

  /** Prepares for the before-commit callbacks, and returns what writes their changes. */
  private Runnable beforeCommitCallbacks(List<JpaContext> others) {
    setMode(AttributeValues.Mode.WRITE);
    Runnable rest = watch(new RollbackUndo(open.root, forms, completion).entities);
    int errors = open.root.errors.size();
    return () -> {
      if (open.root.errors.size() > errors) {
        throw new CallbackAborted(false);
      }
      rest.run();
      others.forEach(JpaContext::flush);
    };
  }

  /** A before-commit callback may use an entity manager that none of the members needed. */
  private List<JpaContext> contextsWithoutWrites() {
    List<JpaContext> known = new ArrayList<>(1);
    for (EntityWrite write : writes) {
      known.add(write.context());
    }
    for (FormState form : forms) {
      for (JpaContext context :
          form.definition().callbacks().has(CallbackEvent.BEFORE_COMMIT)
              ? form.context.lookup().contexts()
              : List.<JpaContext>of()) {
        if (!isAmong(context, known)) {
          context.join();
          known.add(context);
        }
      }
    }
    return known.subList(writes.size(), known.size());
  }

  private static boolean isAmong(JpaContext context, List<JpaContext> others) {
    for (JpaContext other : others) {
      if (context.isSameAs(other)) {
        return true;
      }
    }
    return false;
  }

  private void setMode(AttributeValues.Mode mode) {
    for (FormState form : forms) {
      form.attributes.values().setMode(mode);
    }
  }

  /** The save has failed: all that it had reached is due its rollback callbacks. */
  void fail() {
    forms.forEach(form -> form.activity.setSavedChanges(List.of()));
    setMode(AttributeValues.Mode.SAFE);
    if (undo != null) {
      open.lentInput.give(); // the transaction is lost, and its rollback puts the entities right
      if (!transaction.ownsTransaction()) {
        handOverToTransaction();
      }
    }
    enlistment.asFarAsReached();
  }
}
