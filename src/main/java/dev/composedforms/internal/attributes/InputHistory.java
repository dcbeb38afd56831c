package dev.composedforms.internal.attributes;

import dev.composedforms.internal.attributes.AttributeInput.Held;
import dev.composedforms.internal.attributes.AttributeInput.Original;
import dev.composedforms.internal.attributes.AttributeInput.Written;
import dev.composedforms.internal.baseline.RivalChanges;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.jpa.StaleRowException;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.PropertyRole;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a commit, a rollback, a reload and a discard do to one form's input. */
public final class InputHistory {
  /** The input of a form and its rows at one moment. */
  public static final class Mark {
    private final Map<InputSlots, AttributeInput[]> inputs = new HashMap<>(2);

    private AttributeInput of(InputSlots slots, int index) {
      AttributeInput[] known = inputs.get(slots);
      return known == null ? AttributeInput.NONE : known[index];
    }
  }

  private final AttributeValues form;
  private final FormFields fields;
  private final FormContext context;

  InputHistory(AttributeValues form) {
    this.form = form;
    fields = form.fields;
    context = form.context;
  }

  /** The attributes that have had input, with the objects that they are on. */
  private static void forEachInput(AttributeValues values, BiConsumer<Attribute, Object> action) {
    for (Attribute attribute : values.slots.attributes()) {
      Object target =
          attribute.property() == null || values.slots.input(attribute).isNone()
              ? null
              : values.targets.of(attribute);
      if (target != null) {
        action.accept(attribute, target);
      }
    }
  }

  /**
   * Compares the assigned versions and uses them up, and has the changes be forgotten at the
   * commit.
   *
   * @param written says whether an entity is saved or deleted in this write
   */
  public void prepareWrite(Predicate<Object> written, TransactionHooks hooks) {
    for (AttributeValues values : form.withRows()) {
      prepareWrite(values, written, hooks);
    }
    hooks.onCommit(fields.rows::dropDeparted);
  }

  private void prepareWrite(
      AttributeValues values, Predicate<Object> written, TransactionHooks hooks) {
    AttributeInput[] inputs = values.slots.inputs;
    int[] arrivals = new int[inputs.length];
    @Nullable Object[] saved = new Object[arrivals.length];
    forEachInput(
        values,
        (attribute, target) -> {
          AttributeInput input = inputs[attribute.index()];
          arrivals[attribute.index()] = input.arrivals();
          saved[attribute.index()] = values.current(attribute);
          if (input.delivery() instanceof Held version
              && values.targets.role(attribute, target) == PropertyRole.VERSION
              && written.test(target)) {
            if (!BasicValues.same(version.value(), AttributeValues.property(attribute).get(target))
                && context.isStored(target)) {
              throw new StaleRowException(target);
            }
            values.deliver(attribute, Written.KNOWINGLY);
          }
        });
    hooks.onCommit(
        () -> {
          for (int i = 0; i < arrivals.length; i++) {
            AttributeInput input = inputs[i];
            if (input.original() != null && (input.arrivals() == arrivals[i] || arrivals[i] > 0)) {
              inputs[i] =
                  input.withOriginal(
                      input.arrivals() == arrivals[i] ? null : new Original(saved[i]));
            }
          }
        });
  }

  /** The input as it is now, for {@link #undo}. */
  public Mark mark() {
    fields.refresh();
    Mark mark = new Mark();
    mark.inputs.put(fields, fields.inputs.clone());
    for (RowSlots row : fields.rows.all()) {
      mark.inputs.put(row, row.inputs.clone());
    }
    return mark;
  }

  /**
   * Goes back to a mark, with what was lent then left to the entities.
   *
   * @param sealed a later mark; what has arrived since that one stays
   */
  @SuppressWarnings("ReferenceEquality") // any later input is another object
  public void undo(Mark mark, Mark sealed) {
    for (InputSlots slots : sealed.inputs.keySet()) {
      for (int i = 0; i < slots.inputs.length; i++) {
        AttributeInput before = mark.of(slots, i);
        if (slots.inputs[i] == sealed.of(slots, i)) {
          slots.inputs[i] =
              before.delivery() instanceof AttributeInput.Lent
                  ? before.with(Written.KNOWINGLY)
                  : before;
        }
      }
    }
  }

  /** Whether an attribute has text that could not be converted. */
  public boolean hasRefusals() {
    fields.refresh();
    for (AttributeValues values : form.withRows()) {
      for (AttributeInput input : values.slots.inputs) {
        if (input.refusal() != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the form has input for a row that the row itself does not have. */
  public boolean hasInputFor(Object row) {
    RowSlots slots = fields.rows.find(row);
    return slots != null
        && Stream.of(slots.inputs)
            .anyMatch(
                input ->
                    input.refusal() != null
                        || (input.delivery() instanceof Held && input.original() != null));
  }

  /** Drops all input, and takes it back from the objects where their baseline has not done that. */
  public void discard(Predicate<PropertyRef> restored) {
    form.withRows().forEach(values -> discard(values, restored));
    fields.dropInput();
  }

  /** The same for one row. */
  public void discardRow(Object row, Predicate<PropertyRef> restored) {
    RowSlots slots = fields.rows.find(row);
    if (slots != null) {
      discard(slots.valuesIn(form), restored);
      Arrays.fill(slots.inputs, AttributeInput.NONE);
    }
  }

  private void discard(AttributeValues values, Predicate<PropertyRef> restored) {
    forEachInput(
        values,
        (attribute, target) -> {
          AttributeInput input = values.slots.inputs[attribute.index()];
          Original original = input.original();
          if (original != null
              && attribute.source() != null
              && input.delivery() instanceof Written
              && !restored.test(
                  new PropertyRef(
                      values.targets.owner(target), FormPath.head(attribute.propertyName())))
              && !context.sameValue(original.value(), values.current(attribute))) {
            AttributeValues.property(attribute).set(target, original.value());
          }
        });
  }

  /**
   * The stored values have become the baseline. Changes count from them, and neither an assigned
   * version nor held input that changed nothing must hide them.
   */
  public void rebase(Map<PropertyRef, RivalChanges.Difference> stored) {
    form.withRows().forEach(values -> rebase(values, stored));
  }

  private void rebase(AttributeValues values, Map<PropertyRef, RivalChanges.Difference> stored) {
    forEachInput(
        values,
        (attribute, target) -> {
          AttributeInput input = values.slots.inputs[attribute.index()];
          Original original = input.original();
          if (input.delivery() instanceof Held held
              && (original == null || context.sameValue(original.value(), held.value()))) {
            input = input.with(Written.KNOWINGLY);
          }
          RivalChanges.Difference theirs =
              stored.get(new PropertyRef(target, attribute.propertyName()));
          values.slots.inputs[attribute.index()] =
              original == null || theirs == null
                  ? input
                  : input.withOriginal(new Original(theirs.to()));
        });
  }
}
