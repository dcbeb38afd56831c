package dev.composedforms.internal.managed;

import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.reflection.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The input that managed entities have only for the length of a validation. Whatever happens to
 * such an entity meanwhile is taken back with it, since a setter or callback may spread the input.
 */
public final class LentInput {
  /** The attributes of one form, which may hold input. */
  public interface Holder {
    /** Has input go to a validation from now on. Returns the one that it went to before. */
    @Nullable LentInput lendTo(@Nullable LentInput to);

    /** Lends all held input to the entities. */
    void lendHeldInput(LentInput to);
  }

  /** One attribute of a form or a row. Two that are equal are the same attribute. */
  public interface Slot {
    FormContext context();

    Property property();

    /** Gives the object a value, by its setter. */
    void write(Object target, @Nullable Object value);

    void noteLent(@Nullable Object value);

    /** If a value is lent, the form holds what the function makes of it. */
    void holdAgain(UnaryOperator<@Nullable Object> tidied);

    void noteWritten();
  }

  private static final class Loan {
    final Property property;
    final Object target;
    final Object owner;
    final @Nullable Object shadowed;
    @Nullable Object asLent;

    Loan(Property property, Object target, Object owner) {
      this.property = property;
      this.target = target;
      this.owner = owner;
      shadowed = now();
    }

    @Nullable Object now() {
      return LazyValues.unshared(() -> property.get(target));
    }
  }

  private record Opened(Holder holder, @Nullable LentInput outer) {}

  private final List<Opened> holders = new ArrayList<>(1);
  private final Map<Slot, Loan> loans = new LinkedHashMap<>();
  private final Map<JpaContext, ManagedEntityGuard> guards = new LinkedHashMap<>();
  private final Consumer<JpaContext> beforeChange;

  /** The listener is told of a context before one of its managed entities is changed. */
  public LentInput(Consumer<JpaContext> beforeChange) {
    this.beforeChange = beforeChange;
  }

  /** Lends a form's held input, and whatever it is given until this is closed. */
  public void open(Holder holder) {
    holders.add(new Opened(holder, holder.lendTo(this)));
    holder.lendHeldInput(this);
  }

  /** Lends again what was taken back. */
  public void renew() {
    holders.forEach(each -> each.holder.lendHeldInput(this));
  }

  /** Has an entity be put back as it is now, unless it is saved. */
  public void guard(Object entity, JpaContext context, TrackedEntities tracked) {
    guardOf(context, tracked).guard(entity);
  }

  private ManagedEntityGuard guardOf(JpaContext context, TrackedEntities tracked) {
    beforeChange.accept(context);
    JpaContext known =
        guards.containsKey(context)
            ? context
            : guards.keySet().stream().filter(context::isSameAs).findFirst().orElse(context);
    return guards.computeIfAbsent(known, unused -> new ManagedEntityGuard(context, tracked));
  }

  /** From now on the database may have seen what is lent, so taking it back is a real change. */
  public void mayBeFlushed() {
    guards.values().forEach(ManagedEntityGuard::mayBeFlushed);
  }

  /** Lends a value to a target, which is the entity that is its owner or an embeddable of that. */
  public void lend(Slot slot, Object target, Object owner, @Nullable Object value) {
    Loan loan = loans.computeIfAbsent(slot, unused -> new Loan(slot.property(), target, owner));
    FormContext form = slot.context();
    JpaContext context = form.lookup().contextOf(loan.owner);
    if (context != null && context.manages(loan.owner)) {
      guardOf(context, form.tracked()).guardWithNeighbours(loan.owner);
    } else if (context != null) {
      guard(loan.owner, context, form.tracked());
    }
    slot.noteLent(value);
    loan.asLent = loan.shadowed;
    if (context == null || !picksTheSameRows(form, context, loan, value)) {
      slot.write(target, value);
    }
    loan.asLent = loan.now();
  }

  /** Whether no entity has been given anything. */
  public boolean isEmpty() {
    return loans.isEmpty() && guards.isEmpty();
  }

  /** Other objects for the same rows would have the provider write the association again. */
  private static boolean picksTheSameRows(
      FormContext form, JpaContext context, Loan loan, @Nullable Object value) {
    MappedAttribute link =
        loan.target == loan.owner
            ? context.mapping.typeOf(loan.owner).attribute(loan.property.name())
            : null;
    return link != null
        && value != null
        && link.kind == MappedAttribute.Kind.ENTITY
        && form.sameValue(loan.now(), value)
        && !(link.association.cascadesMerge()
            && link.contents(value).stream().anyMatch(each -> isEdited(form, context, each)));
  }

  /** Whether a cascade would have something to write of a chosen entity. */
  private static boolean isEdited(FormContext form, JpaContext context, @Nullable Object chosen) {
    TrackedEntity entry =
        chosen == null || context.manages(chosen) ? null : form.tracked().find(chosen);
    return entry != null
        && entry.isChanged(new SnapshotComparison(context.mapping, form.tracked()));
  }

  /** Takes the input back from some entities. The forms go on holding it. */
  public void takeBack(Predicate<Object> from) {
    if (isEmpty()) {
      return;
    }
    List<Map.Entry<Slot, Loan>> due = hold(from);
    // The setter knows the other side of an association, which may be saved with input of its own.
    unset(due);
    guards.values().forEach(guard -> guard.restore(from));
  }

  private List<Map.Entry<Slot, Loan>> hold(Predicate<Object> from) {
    List<Map.Entry<Slot, Loan>> due = new ArrayList<>(0);
    loans.forEach(
        (key, loan) -> {
          if (from.test(loan.owner)) {
            due.add(0, Map.entry(key, loan));
            Object now = loan.now();
            // A callback may have tidied it.
            key.holdAgain(lent -> key.context().sameValue(loan.asLent, now) ? lent : now);
          }
        });
    due.forEach(each -> loans.remove(each.getKey()));
    return due;
  }

  private static void unset(List<Map.Entry<Slot, Loan>> due) {
    for (Map.Entry<Slot, Loan> each : due) {
      Loan loan = each.getValue();
      if (!each.getKey().context().sameValue(loan.shadowed, loan.now())) {
        loan.property.set(loan.target, loan.shadowed);
      }
    }
  }

  /** Leaves what is still lent with the entities, for good. */
  public void give() {
    loans.keySet().forEach(Slot::noteWritten);
    loans.clear();
    guards.clear();
  }

  /** Takes back whatever was not given. */
  public void close() {
    try {
      if (!isEmpty()) {
        List<Map.Entry<Slot, Loan>> due = hold(entity -> true);
        guards.values().forEach(ManagedEntityGuard::restoreAll);
        unset(due); // what is not persistent
      }
    } finally {
      holders.forEach(each -> each.holder.lendTo(each.outer));
    }
  }
}
