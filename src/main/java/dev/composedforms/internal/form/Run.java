package dev.composedforms.internal.form;

import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.binding.Loan;
import dev.composedforms.internal.definition.Callback;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Event;
import dev.composedforms.internal.persistence.Store;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One validation or save, across all the forms that it reaches. While it lasts they are locked,
 * their held input is lent to the entities, and queries do not flush.
 */
final class Run implements AutoCloseable {
  private record Seat(@Nullable Run outer, boolean persisted) {}

  final FormState root;
  final Loan loan = new Loan(this::pauseFlushing);
  boolean aborted;

  /** Whether the transaction began with this run. */
  boolean newTransaction;

  /** The tree as it was last read. */
  @Nullable Tree tree;

  private final Map<FormState, Seat> seats = new LinkedHashMap<>();
  private final boolean inTransaction;
  private final Map<Store, Runnable> paused = new HashMap<>();

  Run(FormState root) {
    this.root = root;
    inTransaction = root.services().transactions.isOpen();
  }

  /** Brings in the root and all forms below it. */
  void open() {
    join(root);
    root.roster().forEachNested(this::join);
  }

  void join(FormState form, FormState outer) {
    if (!seats.containsKey(form)) {
      form.nestIn(outer);
      join(form);
    }
  }

  private void join(FormState form) {
    form.lock.lock();
    Run outer = form.run;
    seats.put(form, new Seat(outer, false));
    form.run = this;
    form.errors().clear();
    loan.open(form.values());
    seats.put(form, new Seat(outer, form.form.isPersisted()));
  }

  Set<FormState> forms() {
    return seats.keySet();
  }

  boolean wasPersisted(FormState form) {
    Seat seat = seats.get(form);
    return seat != null && seat.persisted;
  }

  /** Whether any of the forms has a callback for one of these events. */
  boolean hasCallbacks(Event... events) {
    for (FormState form : seats.keySet()) {
      for (Event event : events) {
        if (form.definition().callbacks().has(event)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean hasValidationCallbacks() {
    return hasCallbacks(Event.BEFORE_VALIDATION, Event.AFTER_VALIDATION);
  }

  /** Has the managed members be put back as they are now, unless they are saved. */
  void guardManagedMembers() {
    for (FormState form : seats.keySet()) {
      for (Object object : form.roster().objects(true)) {
        Store store =
            object instanceof FormObject || object instanceof Saveable
                ? null
                : form.storage().storeOf(object);
        if (store != null) {
          pauseFlushing(store);
          if (store.manages(object)) {
            loan.guard(store.real(object), store);
          }
        }
      }
    }
  }

  Tree readTree() {
    tree = Tree.read(this);
    return tree;
  }

  /** Runs a form's callbacks for an event. */
  void call(FormState form, Event event) {
    for (Callback callback : form.definition().callbacks().at(event)) {
      Calls.call(callback.method(), form.form);
      stopIfAborted();
    }
  }

  void stopIfAborted() {
    if (aborted) {
      throw new Abort(true);
    }
  }

  /** Whether the store has nothing to flush, since the transaction is new and so is its context. */
  boolean beginsEmpty(Store store) {
    return newTransaction && store.isTransactionScoped() && !hasValidationCallbacks();
  }

  void pauseFlushing(Store store) {
    if (inTransaction && !paused.containsKey(store)) {
      paused.put(store, store.pauseFlushing());
    }
  }

  /** Entities hold no input now but what is being saved. */
  void resumeFlushing() {
    loan.mayBeFlushed();
    paused.values().forEach(Runnable::run);
    paused.clear();
  }

  @Override
  public void close() {
    try {
      loan.close();
      resumeFlushing();
    } finally {
      seats.forEach(
          (form, seat) -> {
            form.run = seat.outer;
            form.lock.unlock();
          });
    }
  }
}
