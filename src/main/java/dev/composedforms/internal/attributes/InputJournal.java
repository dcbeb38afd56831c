package dev.composedforms.internal.attributes;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.SetAsList;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Reflection;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Notes what one assignment sets, so that all of it can be taken back if a setter throws. */
public final class InputJournal implements AutoCloseable {

  private final List<FormAttributes> forms;
  private final Runnable takeBaselines;
  private final Deque<Runnable> values = new ArrayDeque<>();
  private final Deque<Runnable> entities = new ArrayDeque<>();
  private final List<Runnable> sets = new ArrayList<>(0);
  private final Set<Object> noted = IdentityKey.newSet();

  /** It follows these forms until it is closed. */
  public InputJournal(List<FormAttributes> forms, Runnable takeBaselines) {
    this.takeBaselines = takeBaselines;
    this.forms = forms;
    forms.forEach(form -> form.values().fields.journal = this);
  }

  /** An attribute is about to take input. */
  void noteInput(InputSlots slots, Attribute attribute) {
    AttributeInput before = slots.inputs[attribute.index()];
    values.push(() -> slots.inputs[attribute.index()] = before);
  }

  /** Its setter is about to run. That may change other properties too, and refuse the old value. */
  void noteWrite(AttributeValues of, Attribute attribute, Object target) {
    Object old = of.current(attribute);
    Object owner = attribute.source() == null ? null : of.targets.owner(target);
    JpaContext jpa = owner == null ? null : of.context.lookup().anyContextOf(owner);
    if (owner != null && jpa != null && noted.add(owner)) {
      noteEntity(jpa.mapping, of.context.tracked(), jpa.mapping.unproxy(owner));
    }
    values.push(() -> setBack(of, attribute, target, old));
    if (of.slots instanceof RowSlots row) {
      noteSet(of.fields, Objects.requireNonNull(attribute.source()), row.row());
    }
  }

  private void noteEntity(UnitMapping mapping, TrackedEntities tracked, Object entity) {
    MappedType type = mapping.typeOf(entity);
    Snapshot before = Snapshot.of(mapping, entity);
    for (Field field : type.transientFields) {
      Object value = Reflection.read(field, entity);
      entities.push(() -> Reflection.write(field, entity, value));
    }
    entities.push(
        () -> {
          SnapshotWriter writer =
              SnapshotWriter.restoring(new SnapshotComparison(mapping, tracked));
          writer.writeAll(Map.of(new IdentityKey(entity), before));
          // A lazy column that was set cannot be unloaded, so it gets its stored value.
          Predicate<MappedAttribute> overwritten =
              each ->
                  !each.plural
                      && !before.has(each)
                      && mapping.read(entity, each) != UnitMapping.UNLOADED;
          if (type.state.stream().anyMatch(overwritten)) {
            takeBaselines.run();
            TrackedEntity entry = tracked.find(entity);
            Snapshot stored = entry == null ? null : entry.baseline();
            writer.write(entity, Objects.requireNonNullElse(stored, before), overwritten);
          }
        });
  }

  /** A set files its rows by their values, and drops one that is equal to another. */
  private void noteSet(FormFields fields, FormField field, Object row) {
    OwnedRows list = fields.owned.lastListOf(row);
    if (list != null && noted.add(list)) {
      sets.add(list.refiling());
    } else if (field.mapping() == null
        && fields.read(field) instanceof SetAsList view
        && noted.add(view)) {
      sets.add(view.refiling());
    }
  }

  /** The setter gets the first try, since it may keep the other side of an association. */
  private static void setBack(
      AttributeValues of, Attribute attribute, Object target, @Nullable Object old) {
    if (!of.context.sameValue(old, of.current(attribute))) {
      try {
        of.write(attribute, target, old);
      } catch (RuntimeException refused) {
        Property field = Property.ofField(target.getClass(), attribute.propertyName());
        if (field != null && field.type().equals(AttributeValues.property(attribute).type())) {
          field.set(target, old);
        }
      }
    }
  }

  /** Takes it all back. */
  public void undo() {
    values.forEach(Runnable::run);
    entities.forEach(Runnable::run);
    sets.forEach(Runnable::run);
  }

  @Override
  public void close() {
    forms.forEach(form -> form.values().fields.journal = null);
  }
}
