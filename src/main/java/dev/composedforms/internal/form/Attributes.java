package dev.composedforms.internal.form;

import dev.composedforms.Change;
import dev.composedforms.FormException;
import dev.composedforms.UnknownAttributeException;
import dev.composedforms.internal.conversion.Conversion;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.conversion.Whitespace;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.BasicValues;
import dev.composedforms.internal.definition.Names;
import dev.composedforms.internal.definition.Types;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A form's attributes by name: the one way in for all input. */
public final class Attributes {
  private static final String HIDDEN = "[FILTERED]";

  private final FormState form;

  Attributes(FormState form) {
    this.form = form;
  }

  private Attribute named(String name) {
    form.definition().check();
    return form.definition().attribute(name);
  }

  public @Nullable Object get(String name) {
    return shown(named(name));
  }

  /** The value to display, which is the input itself where that could not be converted. */
  public @Nullable Object shown(Attribute attribute) {
    if (attribute.property() != null) {
      return form.values().shown(attribute);
    }
    Bound bound = Bound.of(form, attribute);
    return bound == null ? null : bound.values().shown(bound.attribute());
  }

  @Nullable Object value(Attribute attribute) {
    Bound bound = Bound.of(form, attribute);
    return bound == null ? null : bound.values().value(bound.attribute());
  }

  /** Why the attribute's last input could not be converted; null if it could. */
  public Converted.@Nullable Refused refusal(Attribute attribute) {
    Bound bound = Bound.of(form, attribute);
    return bound == null ? null : bound.values().refusal(bound.attribute());
  }

  @SuppressWarnings("unchecked")
  public <T> @Nullable T get(String name, Class<T> type) {
    Object value = value(named(name));
    if (value != null && !Types.boxed(type).isInstance(value)) {
      throw new FormException(
          "%s.%s is a %s, not a %s."
              .formatted(
                  form.definition().name(), name, value.getClass().getName(), type.getName()));
    }
    return (T) value;
  }

  public boolean isPresent(String name) {
    Attribute attribute = named(name);
    return refusal(attribute) != null || isPresent(value(attribute));
  }

  private static boolean isPresent(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return !Whitespace.strip(text.toString()).isEmpty();
    } else if (value instanceof Collection<?> all) {
      return !all.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty();
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent();
    }
    return value != null
        && !Boolean.FALSE.equals(value)
        && !(value.getClass().isArray() && Array.getLength(value) == 0);
  }

  public Map<String, @Nullable Object> all() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    form.definition().attributeNames().forEach(name -> all.put(name, get(name)));
    return Collections.unmodifiableMap(all);
  }

  public Conversion conversion(Attribute attribute) {
    return form.services().conversions.of(attribute.type());
  }

  public boolean isWritable(Attribute attribute) {
    Bound bound = Bound.of(form, attribute);
    return bound == null || bound.values().isWritable(bound.attribute());
  }

  public void set(String name, @Nullable Object value) {
    set(named(name), value);
  }

  public void set(Attribute attribute, @Nullable Object value) {
    set(attribute, conversion(attribute).convert(value, form.locale(), attribute.trim()), value);
  }

  /** Takes input that is converted already, with what was typed. */
  public void set(Attribute attribute, Converted input, @Nullable Object typed) {
    form.lock.lock();
    try {
      Bound bound = admit(attribute, input);
      if (bound != null) {
        bound.values().set(bound.attribute(), input, typed);
      }
    } finally {
      form.lock.unlock();
    }
  }

  public void assign(Map<String, ?> values, String... permitted) {
    Map<String, @Nullable Object> allowed = new LinkedHashMap<>();
    for (String name : permitted) {
      if (values.containsKey(named(name).name())) {
        allowed.put(name, values.get(name));
      }
    }
    assign(allowed);
  }

  public void assign(Map<String, ?> values) {
    record Input(Bound bound, Converted converted, @Nullable Object typed) {}
    form.exclusively(
        () -> {
          Locale locale = form.locale();
          List<Input> inputs = new ArrayList<>(values.size());
          values.forEach(
              (name, typed) -> {
                Attribute attribute = named(name);
                Converted converted =
                    conversion(attribute).convert(typed, locale, attribute.trim());
                Bound bound = admit(attribute, converted);
                if (bound != null) {
                  inputs.add(new Input(bound, converted, typed));
                }
              });
          inputs.forEach(
              input ->
                  input.bound.values().set(input.bound.attribute(), input.converted, input.typed));
          return true;
        });
  }

  /** Where the input goes; null if it would change nothing. It throws if it can go nowhere. */
  private @Nullable Bound admit(Attribute attribute, Converted input) {
    Bound bound = Bound.of(form, attribute);
    if (bound != null && !bound.values().isWritable(bound.attribute())) {
      if (bound.values().repeatsId(bound.attribute(), input)) {
        return null;
      }
      throw new UnknownAttributeException(
          "%s.%s is read-only: it has no setter, or is a generated id, or the id of a stored entity. Leave it out, or list the others as permitted."
              .formatted(form.definition().name(), attribute.name()));
    } else if (bound != null && bound.values().targets().of(bound.attribute()) != null) {
      return bound;
    } else if (input instanceof Converted.Value empty && !isPresent(empty.value())) {
      return null;
    }
    throw new FormException(
        "%s.%s cannot be set while the field '%s' is null. Give it an object first."
            .formatted(
                form.definition().name(),
                attribute.name(),
                Objects.requireNonNull((bound == null ? attribute : bound.attribute()).source())
                    .name()));
  }

  public Map<String, Change> changes() {
    Map<String, Change> changes = new LinkedHashMap<>();
    for (Attribute attribute : form.definition().attributes()) {
      Bound bound = Bound.of(form, attribute);
      if (bound != null) {
        bound
            .values()
            .original(bound.attribute())
            .ifPresent(
                original -> {
                  Object now = value(attribute);
                  if (!BasicValues.same(original.value(), now)) {
                    changes.put(
                        attribute.name(),
                        new AttributeChange(original.value(), now, attribute.masked()));
                  }
                });
      }
    }
    return Collections.unmodifiableMap(changes);
  }

  public String describe() {
    StringJoiner text = new StringJoiner(", ", form.definition().name() + "{", "}");
    for (Attribute attribute : form.definition().attributes()) {
      String value;
      try {
        value = describe(shown(attribute), attribute.masked());
      } catch (RuntimeException notLoaded) {
        value = "?"; // a log line must not fail on a lazy association
      }
      text.add(attribute.name() + "=" + value);
    }
    return text.toString();
  }

  static String describe(@Nullable Object value, boolean masked) {
    return value == null ? "null" : masked ? HIDDEN : Names.printable(value.toString());
  }
}
