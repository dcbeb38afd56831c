package dev.composedforms.internal.binding;

import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.persistence.Role;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a form remembers of its input. It notices when a field gets another object. */
public final class Inputs {
  private final Object form;
  private final FormDefinition definition;
  private final BiConsumer<FormField, Object> onReplaced;
  final @Nullable Slot[] slots;
  final @Nullable Role[] roles;
  private final @Nullable Source[] sources;

  /** The listener is told the field and the object that it no longer holds. */
  public Inputs(Object form, FormDefinition definition, BiConsumer<FormField, Object> onReplaced) {
    this.form = form;
    this.definition = definition;
    this.onReplaced = onReplaced;
    slots = new Slot[definition.attributes().size()];
    roles = new Role[slots.length];
    sources = new Source[definition.fields().size()];
  }

  /** What the field holds now. */
  public @Nullable Object read(FormField field) {
    return source(field).object;
  }

  /** Puts an object in a field that stands for the one it holds, so nothing is dropped. */
  public void substitute(FormField field, Object object) {
    Calls.write(field.field(), form, object);
    sources[field.index()] = new Source(object);
  }

  /** Looks at all fields, so that what belongs to a replaced object is gone. */
  public void refresh() {
    for (FormField field : definition.fields()) {
      source(field);
    }
  }

  Source source(FormField field) {
    Object now = Calls.read(field.field(), form);
    Source known = sources[field.index()];
    return known != null && known.object == now ? known : replace(field, known, now);
  }

  private Source replace(FormField field, @Nullable Source known, @Nullable Object now) {
    Source source = new Source(now);
    sources[field.index()] = source;
    if (known != null) {
      for (Attribute attribute : definition.attributes()) {
        if (field.equals(attribute.source())) {
          slots[attribute.index()] = null;
          roles[attribute.index()] = null;
        }
      }
      if (known.object != null) {
        onReplaced.accept(field, known.object);
      }
    }
    return source;
  }

  Slot slot(Attribute attribute) {
    Slot slot = slots[attribute.index()];
    if (slot == null) {
      slot = new Slot();
      slots[attribute.index()] = slot;
    }
    return slot;
  }

  /** Has each source be asked about again: a save may have made it managed. */
  void doubt() {
    for (Source source : sources) {
      if (source != null) {
        source.unwatched = false;
      }
    }
  }

  /** The input by attribute name, in JDK types and the user's values. */
  public Map<String, Object> export() {
    Map<String, Object> all = new HashMap<>();
    for (Attribute attribute : definition.attributes()) {
      Slot slot = slots[attribute.index()];
      FormField source = attribute.source();
      if (slot != null
          && (source == null || !Modifier.isTransient(source.field().getModifiers()))) {
        Map<String, @Nullable Object> plain = new HashMap<>();
        if (slot.changed) {
          plain.put("original", slot.original);
        }
        if (slot.holds) {
          plain.put("held", slot.held);
        }
        if (slot.refusal != null) {
          plain.put("cause", slot.refusal.cause());
          plain.put("arguments", new ArrayList<>(slot.refusal.arguments()));
          plain.put(
              "typed",
              slot.typed instanceof Serializable ? slot.typed : String.valueOf(slot.typed));
        }
        all.put(attribute.name(), plain);
      }
    }
    return all;
  }

  /** Takes back one entry of {@link #export}. The input of an attribute that is gone is dropped. */
  public void restore(String name, Map<?, ?> plain) {
    Attribute attribute = definition.find(name);
    if (attribute != null) {
      Slot slot = slot(attribute);
      slot.changed = plain.containsKey("original");
      slot.original = plain.get("original");
      slot.holds = plain.containsKey("held");
      slot.held = plain.get("held");
      if (plain.get("cause") instanceof String cause
          && plain.get("arguments") instanceof List<?> arguments) {
        slot.refusal =
            new Converted.Refused(cause, arguments.stream().map(String::valueOf).toList());
        slot.typed = plain.get("typed");
      }
    }
  }

  /** Says which object a field held when the form was stored. */
  public void restore(FormField field, @Nullable Object object) {
    sources[field.index()] = new Source(object);
  }
}
