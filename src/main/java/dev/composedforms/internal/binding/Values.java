package dev.composedforms.internal.binding;

import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.persistence.Role;
import dev.composedforms.internal.persistence.StaleRow;
import dev.composedforms.internal.persistence.Storage;
import dev.composedforms.internal.transaction.Aftermath;
import dev.composedforms.internal.transaction.Transactions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and writes one form's attributes, but for those that it forwards to a nested form. */
public final class Values {
  /** What becomes of input for an entity. */
  public enum Mode {
    /** It is written through, unless JPA would store it unasked. */
    SAFE,
    /** It is held: a before-commit callback is due, after which changed entities are written. */
    HOLD,
    /** It is written through: it comes from a callback of a save that has gone ahead. */
    WRITE
  }

  private final FormDefinition definition;
  private final Inputs inputs;
  private final Targets targets;
  private Mode mode = Mode.SAFE;
  @Nullable Loan loan;

  public Values(
      Object form,
      FormDefinition definition,
      Inputs inputs,
      Storage storage,
      Transactions transactions) {
    this.definition = definition;
    this.inputs = inputs;
    targets = new Targets(form, definition, inputs, storage, transactions);
  }

  public Targets targets() {
    return targets;
  }

  public void setMode(Mode mode) {
    this.mode = mode;
    inputs.doubt();
  }

  /** The value to display, which is the input itself where that could not be converted. */
  public @Nullable Object shown(Attribute attribute) {
    Object target = targets.of(attribute);
    Slot slot = inputs.slots[attribute.index()];
    return slot != null && slot.refusal != null && loan == null
        ? slot.typed
        : value(attribute, target, slot);
  }

  /** The last value that had the attribute's type. */
  public @Nullable Object value(Attribute attribute) {
    Object target = targets.of(attribute);
    return value(attribute, target, inputs.slots[attribute.index()]);
  }

  private static @Nullable Object value(
      Attribute attribute, @Nullable Object target, @Nullable Slot slot) {
    if (slot != null && slot.holds && !slot.lent) {
      return slot.held;
    }
    return target == null ? null : property(attribute).get(target);
  }

  /** Why the attribute's last input could not be converted; null if it could. */
  public Converted.@Nullable Refused refusal(Attribute attribute) {
    Slot slot = slot(attribute);
    return slot == null ? null : slot.refusal;
  }

  private @Nullable Slot slot(Attribute attribute) {
    if (attribute.source() != null) {
      inputs.read(attribute.source());
    }
    return inputs.slots[attribute.index()];
  }

  /** Whether input can be given now. */
  public boolean isWritable(Attribute attribute) {
    Object target = targets.of(attribute);
    Property property = property(attribute);
    if (target == null) {
      return property.writable();
    }
    return switch (targets.role(attribute, target, property)) {
      case PLAIN -> property.writable();
      case VERSION -> true;
      case GENERATED_ID -> false;
      case NATURAL_ID -> property.writable() && !targets.storage.isStored(target);
    };
  }

  /** Whether this is the id that a stored entity has already, which a client may well send back. */
  public boolean repeatsId(Attribute attribute, Converted input) {
    Object target = targets.of(attribute);
    return target != null
        && targets.role(attribute, target, property(attribute)) == Role.NATURAL_ID
        && input instanceof Converted.Value id
        && Objects.equals(id.value(), value(attribute));
  }

  /** Takes input for an attribute that is writable and whose field is not empty. */
  public void set(Attribute attribute, Converted input, @Nullable Object typed) {
    Object target = Objects.requireNonNull(targets.of(attribute));
    Slot slot = inputs.slot(attribute);
    if (mode != Mode.WRITE) {
      slot.arrivals++;
    }
    slot.refusal = input instanceof Converted.Refused refused ? refused : null;
    slot.typed = slot.refusal == null ? null : typed;
    if (input instanceof Converted.Value converted) {
      write(attribute, target, slot, converted.value());
    }
  }

  private void write(Attribute attribute, Object target, Slot slot, @Nullable Object value) {
    Property property = property(attribute);
    FormField field = attribute.source();
    boolean version = targets.role(attribute, target, property) == Role.VERSION;
    if (!slot.changed && !version) {
      slot.original = unshared(value(attribute, target, slot));
      slot.changed = true;
    }
    boolean hold = version;
    if (field != null && !version && mode != Mode.WRITE) {
      targets.examine(field, target);
      boolean always = slot.lent || (mode == Mode.HOLD && loan == null);
      Boolean watched = always ? Boolean.TRUE : targets.isWatched(field, target);
      slot.blind = watched == null;
      hold = Boolean.TRUE.equals(watched);
    }
    slot.holds = hold;
    slot.held = hold ? value : null;
    if (!hold) {
      property.set(target, value);
    } else if (loan != null && !version) {
      loan.lend(slot, property, target, targets);
    }
  }

  /** Lends all held input to the entities. */
  void lendTo(Loan to) {
    for (Attribute attribute : definition.attributes()) {
      Slot slot = attribute.property() == null ? null : slot(attribute);
      Object target =
          slot != null && !slot.lent && (slot.holds || slot.blind) ? targets.of(attribute) : null;
      if (slot != null
          && target != null
          && targets.role(attribute, target, property(attribute)) != Role.VERSION) {
        if (slot.blind && Boolean.TRUE.equals(targets.storage.isManaged(target))) {
          slot.holds = true;
          slot.held = property(attribute).get(target);
          property(attribute).set(target, slot.original);
        }
        slot.blind = false;
        if (slot.holds) {
          to.lend(slot, property(attribute), target, targets);
        }
      }
    }
  }

  /** The value before the first input since the last commit; empty if there was no such input. */
  public Optional<Original> original(Attribute attribute) {
    Slot slot = slot(attribute);
    return slot != null && slot.changed
        ? Optional.of(new Original(slot.original))
        : Optional.empty();
  }

  /** A value that may be null. */
  public record Original(@Nullable Object value) {}

  /**
   * Does what a write means for the input: assigned versions are compared and used up, and the
   * changes are forgotten at the commit.
   *
   * @param written says whether an entity is saved or deleted in this write
   */
  public void prepareWrite(Predicate<Object> written, Aftermath aftermath) {
    int[] arrivals = new int[inputs.slots.length];
    @Nullable Object[] saved = new Object[arrivals.length];
    for (Attribute attribute : definition.attributes()) {
      Slot slot = attribute.property() == null ? null : slot(attribute);
      Object target = slot == null ? null : targets.of(attribute);
      if (slot != null && target != null) {
        arrivals[attribute.index()] = slot.arrivals;
        saved[attribute.index()] = value(attribute, target, slot);
        if (slot.holds
            && targets.role(attribute, target, property(attribute)) == Role.VERSION
            && written.test(target)) {
          compareVersion(attribute, target, slot, aftermath);
        }
      }
    }
    aftermath.onCommit(
        () -> {
          for (int i = 0; i < arrivals.length; i++) {
            Slot slot = inputs.slots[i];
            if (slot != null && slot.arrivals == arrivals[i]) {
              slot.changed = false;
              slot.original = null;
            } else if (slot != null && arrivals[i] > 0) {
              slot.original = saved[i];
            }
          }
        });
  }

  private void compareVersion(Attribute attribute, Object target, Slot slot, Aftermath aftermath) {
    if (!Objects.equals(slot.held, property(attribute).get(target))
        && targets.storage.isStored(target)) {
      throw new StaleRow(target);
    }
    slot.holds = false;
    aftermath.onRollback(() -> slot.holds = true);
  }

  /** The value as it is now. A setter may well refill the collection that the getter returned. */
  static @Nullable Object unshared(@Nullable Object value) {
    try {
      return value instanceof Set<?> set
          ? new LinkedHashSet<>(set)
          : value instanceof List<?> list ? new ArrayList<>(list) : value;
    } catch (RuntimeException lazyAndDetached) {
      return null;
    }
  }

  private static Property property(Attribute attribute) {
    return Objects.requireNonNull(attribute.property());
  }
}
