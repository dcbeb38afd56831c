package dev.composedforms.internal.binding;

import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.persistence.Snapshot;
import dev.composedforms.internal.persistence.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The input that managed entities have only for the length of a validation. Whatever happens to
 * such an entity meanwhile is taken back with it, since a setter or callback may spread the input.
 */
public final class Loan {
  private static final class Lent {
    final Slot slot;
    final Property property;
    final Object target;
    final Object owner;
    final @Nullable Object shadowed;
    @Nullable Object asLent;

    Lent(Slot slot, Property property, Object target, Object owner) {
      this.slot = slot;
      this.property = property;
      this.target = target;
      this.owner = owner;
      shadowed = Values.unshared(property.get(target));
    }
  }

  private record Borrower(Values values, @Nullable Loan outer) {}

  private final List<Borrower> borrowers = new ArrayList<>(1);
  private final Map<Slot, Lent> lent = new LinkedHashMap<>();
  private final Map<Identity, Snapshot> snapshots = new HashMap<>();
  private final Map<Identity, Runnable> unflushed = new HashMap<>();
  private final Consumer<Store> beforeChange;

  /** The listener is told of a store before one of its managed entities is changed. */
  public Loan(Consumer<Store> beforeChange) {
    this.beforeChange = beforeChange;
  }

  /** Lends a form's held input, and whatever it is given until the loan ends. */
  public void open(Values values) {
    borrowers.add(new Borrower(values, values.loan));
    values.loan = this;
    values.lendTo(this);
  }

  /** Lends again what was taken back. */
  public void renew() {
    borrowers.forEach(borrower -> borrower.values.lendTo(this));
  }

  /** Has an entity be put back as it is now, unless it is saved. */
  public void guard(Object entity, Store store) {
    beforeChange.accept(store);
    Identity key = new Identity(entity);
    if (!snapshots.containsKey(key)) {
      Snapshot snapshot = store.snapshot(entity);
      snapshots.put(key, snapshot);
      unflushed.put(key, snapshot.unchangedMark());
    }
  }

  /** From now on the database may have seen what is lent, so taking it back is a real change. */
  public void mayBeFlushed() {
    unflushed.clear();
  }

  void lend(Slot slot, Property property, Object target, Targets targets) {
    Lent one =
        lent.computeIfAbsent(
            slot, unused -> new Lent(slot, property, target, targets.owner(target)));
    Store store = targets.storage.storeOf(one.owner);
    if (store != null) {
      guard(one.owner, store);
    }
    slot.lent = true;
    one.asLent = one.shadowed;
    property.set(target, slot.held);
    one.asLent = Values.unshared(property.get(target));
  }

  /** Takes the input back from those entities. The forms go on holding it. */
  public void takeBack(Predicate<Object> from) {
    if (lent.isEmpty() && snapshots.isEmpty()) {
      return;
    }
    List<Lent> due = lent.values().stream().filter(one -> from.test(one.owner)).toList();
    for (Lent one : due) {
      Object now = one.property.get(one.target);
      if (!Objects.equals(one.asLent, Values.unshared(now))) {
        one.slot.held = Values.unshared(now); // a callback has tidied it
      }
      one.slot.lent = false;
      lent.remove(one.slot);
    }
    for (Identity entity : List.copyOf(snapshots.keySet())) {
      if (from.test(entity.object())) {
        Objects.requireNonNull(snapshots.remove(entity)).restore();
        Optional.ofNullable(unflushed.remove(entity)).ifPresent(Runnable::run);
      }
    }
    for (int i = due.size() - 1; i >= 0; i--) {
      Lent one = due.get(i);
      if (!Objects.equals(one.shadowed, Values.unshared(one.property.get(one.target)))) {
        one.property.set(one.target, one.shadowed);
      }
    }
  }

  /** Leaves what is still lent with the entities, for good. */
  public void give() {
    for (Slot slot : lent.keySet()) {
      slot.lent = false;
      slot.holds = false;
      slot.held = null;
    }
    lent.clear();
    snapshots.clear();
  }

  /** Takes back whatever was not given. */
  public void close() {
    try {
      takeBack(entity -> true);
    } finally {
      borrowers.forEach(borrower -> borrower.values.loan = borrower.outer);
    }
  }
}
