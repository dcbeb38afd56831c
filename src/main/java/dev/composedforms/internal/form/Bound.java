package dev.composedforms.internal.form;

import dev.composedforms.FormObject;
import dev.composedforms.internal.binding.Values;
import dev.composedforms.internal.definition.Attribute;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An attribute, followed through nested forms to the form that has its value. */
public record Bound(FormState owner, Attribute attribute) {

  /** Null while a nested form on the way is missing. */
  public static @Nullable Bound of(FormState form, Attribute attribute) {
    if (attribute.property() != null) {
      return new Bound(form, attribute);
    }
    if (!(form.inputs.read(Objects.requireNonNull(attribute.source()))
        instanceof FormObject nested)) {
      return null;
    }
    FormState inner = FormState.of(nested);
    inner.nestIn(form);
    return of(inner, inner.definition().attribute(attribute.propertyName()));
  }

  Values values() {
    return owner.values();
  }

  /** The last value that had the attribute's type. */
  public @Nullable Object value() {
    return values().value(attribute);
  }

  /** Where the value is; null while the field that it is delegated to is empty. */
  public @Nullable Place place() {
    Object target = values().targets().of(attribute);
    return target == null ? null : new Place(target, attribute.propertyName());
  }
}
