package dev.composedforms.internal.binding;

import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.persistence.Role;
import dev.composedforms.internal.persistence.Storage;
import dev.composedforms.internal.transaction.Transactions;
import org.jspecify.annotations.Nullable;

/** The objects that a form's attributes are on, and what JPA makes of them. */
public final class Targets {
  private final Object form;
  private final FormDefinition definition;
  private final Inputs inputs;
  private final Transactions transactions;
  final Storage storage;

  Targets(
      Object form,
      FormDefinition definition,
      Inputs inputs,
      Storage storage,
      Transactions transactions) {
    this.form = form;
    this.definition = definition;
    this.inputs = inputs;
    this.storage = storage;
    this.transactions = transactions;
  }

  /** The object that has the attribute's property; null while its field is empty. */
  public @Nullable Object of(Attribute attribute) {
    FormField field = attribute.source();
    return field == null ? form : real(field);
  }

  private @Nullable Object real(FormField field) {
    Source source = inputs.source(field);
    if (source.real == null && source.object != null) {
      Object usable = field.holdsForms() ? source.object : storage.usable(source.object);
      if (usable != source.object) {
        inputs.substitute(field, usable);
        source = inputs.source(field);
      }
      source.real = field.holdsForms() ? usable : storage.real(usable);
    }
    // The bean behind a client proxy may be another one in the next request.
    return source.real instanceof Saveable scoped ? storage.unproxy(scoped) : source.real;
  }

  Role role(Attribute attribute, Object target, Property property) {
    Role role = inputs.roles[attribute.index()];
    if (role == null) {
      role = attribute.source() == null ? Role.PLAIN : storage.role(target, property);
      inputs.roles[attribute.index()] = role;
    }
    return role;
  }

  /** Settles whether the object is new or stored before input can make it look otherwise. */
  void examine(FormField field, Object target) {
    Source source = inputs.source(field);
    if (!source.examined && field.member() != null) {
      source.examined = true;
      storage.isStored(target);
    }
  }

  /** Whether JPA would store a change of the object unasked; null if there is no one to ask. */
  @Nullable Boolean isWatched(FormField field, Object target) {
    Source source = inputs.source(field);
    boolean open = transactions.isOpen();
    if (source.unwatched && !open) {
      return false;
    }
    Object owner = owner(target);
    Boolean managed =
        (!open && storage.isTransactionScoped(owner)) ? Boolean.FALSE : storage.isManaged(owner);
    if (managed == null && storage.isEntity(owner) && storage.isStored(owner)) {
      return open ? Boolean.TRUE : null;
    } else if (managed == null && open && storage.isEmbeddable(owner)) {
      return true; // its entity may be a managed member of another form
    }
    source.unwatched = !open && !Boolean.TRUE.equals(managed);
    return Boolean.TRUE.equals(managed);
  }

  /** The entity that an embeddable belongs to, if the form has it; else the object itself. */
  Object owner(Object target) {
    if (!(target instanceof FormObject) && !storage.isEntity(target)) {
      for (FormField field : definition.fields()) {
        Object other = field.rows() || field.holdsForms() ? null : real(field);
        if (other != null && other != target && storage.isInside(target, other)) {
          return other;
        }
      }
    }
    return target;
  }
}
