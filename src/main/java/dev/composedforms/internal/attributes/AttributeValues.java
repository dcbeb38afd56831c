package dev.composedforms.internal.attributes;

import dev.composedforms.internal.attributes.AttributeInput.Held;
import dev.composedforms.internal.attributes.AttributeInput.Lent;
import dev.composedforms.internal.attributes.AttributeInput.Original;
import dev.composedforms.internal.attributes.AttributeInput.Written;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.PropertyRole;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.managed.LentInput;
import dev.composedforms.internal.reflection.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the attributes of one form or row, but for those that are forwarded to a nested
 * form.
 */
public final class AttributeValues implements LentInput.Holder {
  /** What becomes of input for an entity. */
  public enum Mode {
    /** It is written through, unless JPA would store it unasked. */
    SAFE,
    /** It is held: a before-commit callback is due, after which changed entities are written. */
    HOLD,
    /** It is written through: it comes from a callback of a save that has gone ahead. */
    WRITE
  }

  final FormContext context;
  final FormFields fields;
  final InputSlots slots;
  final AttributeTargets targets;

  /** These values, or for a row those of its form, whose mode and loan count for all. */
  private final AttributeValues ofForm;

  private Mode mode = Mode.SAFE;
  private @Nullable LentInput lending;

  AttributeValues(FormContext context, FormFields fields) {
    this.context = context;
    this.fields = fields;
    slots = fields;
    targets = new AttributeTargets(context, fields, fields);
    ofForm = this;
  }

  AttributeValues(AttributeValues form, RowSlots row) {
    context = form.context;
    fields = form.fields;
    slots = row;
    targets = new AttributeTargets(context, fields, row);
    ofForm = form;
  }

  /** The form's values, and those of each of its rows that has been read or set. */
  List<AttributeValues> withRows() {
    Set<RowSlots> rows = fields.rows.present();
    List<AttributeValues> all = new ArrayList<>(rows.size() + 1);
    all.add(this);
    for (RowSlots row : rows) {
      all.add(row.valuesIn(this));
    }
    return all;
  }

  public void setMode(Mode mode) {
    this.mode = mode;
  }

  /** The value to display, which is the input itself where that could not be converted. */
  @Nullable Object shown(Attribute attribute) {
    AttributeInput input = slots.input(attribute);
    return input.refusal() != null && ofForm.lending == null && !context.hidesInput()
        ? input.typed()
        : value(attribute);
  }

  /** The last value that had the attribute's type. */
  @Nullable Object value(Attribute attribute) {
    Object target = targets.of(attribute);
    if (slots.inputs[attribute.index()].delivery() instanceof Held held && !context.hidesInput()) {
      return held.value();
    }
    return target == null ? null : property(attribute).get(target);
  }

  /** A copy of that value; null where it is lazy, and can no longer be loaded. */
  @Nullable Object current(Attribute attribute) {
    return LazyValues.unshared(() -> value(attribute));
  }

  /** Whether input can be given now. */
  boolean isWritable(Attribute attribute) {
    Object target = targets.of(attribute);
    Property property = property(attribute);
    if (target == null) {
      return property.writable();
    }
    return switch (targets.role(attribute, target)) {
      case PLAIN -> property.writable();
      case VERSION -> true;
      case GENERATED_ID -> false;
      case NATURAL_ID -> property.writable() && !context.isStored(target);
    };
  }

  /** Whether this is the id that a stored entity has already, which a client may well send back. */
  boolean repeatsId(Attribute attribute, Converted input) {
    Object target = targets.of(attribute);
    return target != null
        && targets.role(attribute, target) == PropertyRole.NATURAL_ID
        && input instanceof Converted.Value id
        && context.sameValue(id.value(), value(attribute));
  }

  /** Takes input for an attribute that is writable and whose field is not empty. */
  void set(Attribute attribute, Converted converted, @Nullable Object typed, boolean byUser) {
    Object target = Objects.requireNonNull(targets.of(attribute));
    AttributeInput old = slots.inputs[attribute.index()];
    int arrivals = old.arrivals() + (ofForm.mode == Mode.WRITE ? 0 : 1);
    if (fields.journal != null) {
      fields.journal.noteInput(slots, attribute);
    }
    if (converted instanceof Converted.Refused refused) {
      slots.inputs[attribute.index()] =
          new AttributeInput(
              old.original(), old.delivery(), refused, typed, old.decimals(), arrivals);
      return;
    }
    Object value = ((Converted.Value) converted).value();
    ChosenEntities chosen = ChosenEntities.of(context, attribute, target);
    if (chosen != null) {
      chosen.track(value);
    }
    boolean version = targets.role(attribute, target) == PropertyRole.VERSION;
    Original original =
        old.original() != null || version ? old.original() : new Original(current(attribute));
    AttributeInput.Delivery delivery =
        version ? new Held(value) : delivery(attribute, target, old, value);
    slots.inputs[attribute.index()] =
        new AttributeInput(
            original, delivery, null, null, byUser ? TypedDecimals.in(value) : List.of(), arrivals);
    if (delivery instanceof Written) {
      if (fields.journal != null) {
        fields.journal.noteWrite(this, attribute, target);
      }
      try {
        write(attribute, target, value);
      } catch (RuntimeException refused) {
        slots.inputs[attribute.index()] = old;
        throw refused;
      }
      JpaContext jpa =
          value == null && attribute.source() != null
              ? context.lookup().anyContextOf(target)
              : null;
      if (jpa != null) {
        jpa.provider.noteCleared(target, property(attribute).name());
      }
      OwnedRows list = slots instanceof RowSlots row ? fields.owned.lastListOf(row.row()) : null;
      if (list != null) {
        list.noteInput(target);
      } else if (attribute.inRows()) {
        fields.noteInputOfRow(Objects.requireNonNull(attribute.source()));
      }
    } else if (ofForm.lending != null && !version) {
      lend(ofForm.lending, attribute, target, value);
    }
  }

  /** Takes an attribute's input back. */
  void dropInput(Attribute attribute) {
    Object target = targets.of(attribute);
    AttributeInput input = slots.input(attribute);
    if (target != null && input.original() != null && input.delivery() instanceof Written) {
      write(attribute, target, input.original().value());
    }
    slots.inputs[attribute.index()] = AttributeInput.NONE;
  }

  /** Gives the object a value, by its setter. */
  void write(Attribute attribute, Object target, @Nullable Object value) {
    ChosenEntities chosen = ChosenEntities.of(context, attribute, target);
    if (chosen != null) {
      chosen.write(target, value);
    } else {
      property(attribute).set(target, value);
    }
  }

  /** The entities that the form has been given, and that may be in none of its members yet. */
  public List<Object> chosenEntities(UnitMapping mapping) {
    List<Object> chosen = new ArrayList<>();
    for (AttributeValues values : withRows()) {
      for (Attribute attribute : values.slots.attributes()) {
        if (attribute.source() == null
            || values.slots.input(attribute).delivery() instanceof Held) {
          chosen.addAll(ChosenEntities.in(mapping, values.current(attribute)));
        }
      }
    }
    return chosen;
  }

  private AttributeInput.Delivery delivery(
      Attribute attribute, Object target, AttributeInput old, @Nullable Object value) {
    FormField field = attribute.source();
    if (field == null || ofForm.mode == Mode.WRITE) {
      return Written.KNOWINGLY;
    }
    if (field.member() != null && old.original() == null) {
      context.isStored(target); // settled now, before input can make it look otherwise
    }
    return old.delivery() instanceof Lent || (ofForm.mode == Mode.HOLD && ofForm.lending == null)
        ? new Held(value)
        : targets.deliver(field, target, value);
  }

  void deliver(Attribute attribute, AttributeInput.Delivery delivery) {
    slots.inputs[attribute.index()] = slots.inputs[attribute.index()].with(delivery);
  }

  @Override
  public @Nullable LentInput lendTo(@Nullable LentInput to) {
    LentInput before = lending;
    lending = to;
    return before;
  }

  @Override
  public void lendHeldInput(LentInput to) {
    for (AttributeValues each : withRows()) {
      each.lendOwnInput(to);
    }
  }

  private void lendOwnInput(LentInput to) {
    for (Attribute attribute : slots.attributes()) {
      AttributeInput input =
          attribute.property() == null ? AttributeInput.NONE : slots.input(attribute);
      Object target =
          input.delivery() instanceof Held || input.delivery() == Written.BLINDLY
              ? targets.of(attribute)
              : null;
      if (target == null || targets.role(attribute, target) == PropertyRole.VERSION) {
        continue;
      }
      if (input.delivery() instanceof Held held) {
        lend(to, attribute, target, held.value());
      } else if (targets.isManaged(target) && input.original() != null) {
        Object value = property(attribute).get(target);
        property(attribute).set(target, input.original().value());
        lend(to, attribute, target, value);
      } else {
        deliver(attribute, Written.KNOWINGLY);
      }
    }
  }

  private void lend(LentInput to, Attribute attribute, Object target, @Nullable Object value) {
    to.lend(new ResolvedAttribute(this, attribute), target, targets.owner(target), value);
  }

  static Property property(Attribute attribute) {
    return Objects.requireNonNull(attribute.property());
  }
}
