package dev.composedforms.internal.attributes;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.PropertyRole;
import dev.composedforms.internal.managed.InputHolding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects that a form's attributes are on, and what JPA makes of them. */
public final class AttributeTargets {
  private final FormContext context;
  private final FormFields fields;
  private final InputSlots slots;

  AttributeTargets(FormContext context, FormFields fields, InputSlots slots) {
    this.context = context;
    this.slots = slots;
    this.fields = fields;
  }

  /** The object that has the attribute's property; null while its field is empty. */
  public @Nullable Object of(Attribute attribute) {
    FormField field = attribute.source();
    return field == null ? context.form : real(slots, field);
  }

  private @Nullable Object real(InputSlots in, FormField field) {
    Object object = in.read(field);
    if (object == null || field.isPlain(object)) {
      return object;
    }
    JpaContext jpa = field.holdsForms() ? null : context.lookup().anyContextOf(object);
    if (jpa == null) {
      // The bean behind a client proxy may be another one in the next request.
      return object instanceof Saveable scoped ? context.lookup().unproxy(scoped) : object;
    }
    Object loaded = jpa.mapping.loaded(object);
    if (loaded != null) {
      return loaded;
    }
    boolean dead = !jpa.manages(object);
    Object real = jpa.real(object);
    if (dead) { // a reference that can no longer load its state
      in.substitute(field, real);
    }
    return real;
  }

  PropertyRole role(Attribute attribute, Object target) {
    PropertyRole role = slots.roles[attribute.index()];
    if (role == null) {
      role =
          attribute.source() == null
              ? PropertyRole.PLAIN
              : context
                  .lookup()
                  .role(target, Objects.requireNonNull(attribute.property()).outermost());
      slots.roles[attribute.index()] = role;
    }
    return role;
  }

  /** How input is to reach the object, so that JPA does not store it unasked. */
  AttributeInput.Delivery deliver(FormField field, Object target, @Nullable Object value) {
    Object owner = owner(target);
    JpaContext jpa = owner == target ? null : context.lookup().anyContextOf(owner);
    if (jpa != null && jpa.provider.copiesEmbeddables()) {
      throw new FormException(
          "%s.%s holds an entity's embeddable, which this JPA provider replaces with a copy, so input for it would be lost. Delegate to getters and setters of the entity instead."
              .formatted(context.definition.name(), field.name()));
    }
    return switch (InputHolding.of(context, owner)) {
      case WRITE -> AttributeInput.Written.KNOWINGLY;
      case WRITE_BLINDLY -> AttributeInput.Written.BLINDLY;
      case HOLD -> new AttributeInput.Held(value);
    };
  }

  boolean isManaged(Object target) {
    JpaContext jpa = context.lookup().anyContextOf(target);
    return jpa != null && jpa.manages(target);
  }

  /** The entity that an embeddable belongs to, if the form has it; else the object itself. */
  Object owner(Object target) {
    if (!(target instanceof FormObject) && !context.lookup().isEntity(target)) {
      OwnedRows list = fields.owned.lastListOf(target);
      if (list != null) {
        return list.parent;
      }
      for (FormField field : context.definition.fields()) {
        Object other = field.rows() || field.holdsForms() ? null : real(fields, field);
        JpaContext jpa = other == null ? null : context.lookup().anyContextOf(other);
        if (other != null && jpa != null && jpa.mapping.holds(other, target)) {
          return other;
        }
      }
    }
    return target;
  }
}
