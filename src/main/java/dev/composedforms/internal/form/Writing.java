package dev.composedforms.internal.form;

import dev.composedforms.Saveable;
import dev.composedforms.internal.binding.Values;
import dev.composedforms.internal.definition.Event;
import dev.composedforms.internal.persistence.Plan;
import dev.composedforms.internal.persistence.Store;
import dev.composedforms.internal.persistence.Versions;
import dev.composedforms.internal.persistence.Write;
import dev.composedforms.internal.transaction.Attempt;
import dev.composedforms.internal.transaction.Completion;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The part of a save after validation: what reaches the entities, the stores and the transaction.
 */
final class Writing {
  private final Run run;
  private final Attempt attempt;
  private final Completion completion;
  private final List<Write> writes;
  private List<FormState> forms = List.of();
  private Runnable followUp = () -> {};
  private final Enlistment enlistment;

  /** It adds its writes to the list as they begin, so that a failure can be explained. */
  Writing(Run run, Attempt attempt, Completion completion, List<Write> writes) {
    this.attempt = attempt;
    this.run = run;
    this.completion = completion;
    this.writes = writes;
    enlistment = new Enlistment(run, completion.participants());
  }

  /** Validation has passed: only the entities that are saved keep the input. */
  void goAhead() {
    Tree tree = Objects.requireNonNull(run.tree);
    takeBackFromOthers(tree);
    if (run.forms().stream().anyMatch(form -> form.definition().callbacks().runDuringSave())) {
      // A callback may flush or persist before the write gets to take its notes.
      for (Member member : tree.members) {
        if (member.store != null && member.isSaved()) {
          Versions.guard(member.store, member.object, !member.isStored(run), completion);
        }
      }
    }
  }

  /** Reads the tree for the write. Its conditions see all input, and yet none is flushed early. */
  Tree readTree() {
    if (!callbacksMayHaveChangedTree()) {
      return Objects.requireNonNull(run.tree);
    }
    run.loan.renew();
    Tree tree = run.readTree();
    takeBackFromOthers(tree);
    return tree;
  }

  /** Only callbacks that run before the write count: the after methods have not run yet. */
  private boolean callbacksMayHaveChangedTree() {
    return run.hasCallbacks(
        Event.BEFORE_VALIDATION,
        Event.AFTER_VALIDATION,
        Event.BEFORE_SAVE,
        Event.BEFORE_CREATE,
        Event.BEFORE_UPDATE,
        Event.AROUND_SAVE,
        Event.AROUND_CREATE,
        Event.AROUND_UPDATE);
  }

  /**
   * A row that is to go may be invalid, and a cascade would flush it until the write unlinks it.
   */
  private void takeBackFromOthers(Tree tree) {
    run.loan.takeBack(tree::passesOver);
    if (tree.members.stream().allMatch(Member::isSaved)) {
      run.resumeFlushing();
    }
  }

  void write(Tree tree) {
    if (!tree.overflows.isEmpty()) {
      Tree.Overflow overflow = tree.overflows.get(0);
      overflow.form().errors().put(new Report(overflow.form()).tooManyRows(overflow));
      throw new Abort(false);
    }
    attempt.requireActive();
    List<Plan> plans = Plans.of(tree);
    enlistment.all(tree);
    run.loan.give();
    run.resumeFlushing();
    forms = List.copyOf(run.forms());
    completion.onEnd(() -> setMode(Values.Mode.SAFE));
    for (FormState form : forms) {
      if (!tree.leavesOut(form.form)) {
        prepare(form, tree);
      }
    }
    setMode(Values.Mode.WRITE);
    forEachSaveable(tree, Member::isDeleted, Saveable::delete);
    for (Plan plan : plans) {
      Write write = new Write(plan, completion);
      writes.add(write);
      write.run();
    }
    if (forEachSaveable(tree, Member::isSaved, Saveable::save)) {
      writes.forEach(write -> write.store().flush());
    }
    if (run.hasCallbacks(
        Event.AFTER_SAVE,
        Event.AFTER_CREATE,
        Event.AFTER_UPDATE,
        Event.AROUND_SAVE,
        Event.AROUND_CREATE,
        Event.AROUND_UPDATE)) {
      followUp = watch();
    }
  }

  private void prepare(FormState form, Tree tree) {
    form.values().prepareWrite(entity -> !tree.leavesOut(entity), completion);
    if (!form.roster().removed.isEmpty()) {
      form.roster().prepareWrite(completion);
      completion.onCommit(() -> form.roster().forgetStrangers());
    }
  }

  private static boolean forEachSaveable(
      Tree tree, Predicate<Member> wanted, Consumer<Saveable> action) {
    boolean any = false;
    for (Member member : tree.members) {
      if (member.state == null
          && member.object instanceof Saveable saveable
          && wanted.test(member)) {
        action.accept(saveable);
        any = true;
      }
    }
    return any;
  }

  /** Returns what writes the changes that callbacks make from now on. */
  private Runnable watch() {
    List<Runnable> rest = writes.stream().map(Write::watch).toList();
    return () -> rest.forEach(Runnable::run);
  }

  /** The save callbacks are over. Only the before-commit ones may still change something. */
  void finish() {
    attempt.requireActive();
    followUp.run();
    setMode(
        !attempt.ownsTransaction() && completion.participants().awaitBeforeCommit()
            ? Values.Mode.HOLD
            : Values.Mode.SAFE);
    List<Store> others = storesWithoutWrites();
    completion.watch(
        () -> {
          setMode(Values.Mode.WRITE);
          Runnable rest = watch();
          int errors = run.root.errors().size();
          return () -> {
            if (run.root.errors().size() > errors) {
              throw new Abort(false);
            }
            rest.run();
            others.forEach(Store::flush);
          };
        });
    if (!attempt.ownsTransaction()) {
      writes.forEach(write -> write.store().awaitBeforeCommit(completion));
      others.forEach(store -> store.awaitBeforeCommit(completion));
    }
  }

  /** A before-commit callback may use an entity manager that none of the members needed. */
  private List<Store> storesWithoutWrites() {
    List<Store> others = new ArrayList<>(0);
    for (FormState form : forms) {
      for (Store store :
          form.definition().callbacks().has(Event.BEFORE_COMMIT)
              ? form.storage().stores()
              : List.<Store>of()) {
        if (Stream.concat(writes.stream().map(Write::store), others.stream())
            .noneMatch(known -> known.context() == store.context())) {
          store.join();
          others.add(store);
        }
      }
    }
    return others;
  }

  private void setMode(Values.Mode mode) {
    forms.forEach(form -> form.values().setMode(mode));
  }

  /** The save has failed: all that it had reached is due its rollback callbacks. */
  void fail() {
    setMode(Values.Mode.SAFE);
    enlistment.asFarAsReached();
  }
}
