package dev.composedforms.internal.form;

import dev.composedforms.FormObject;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Property;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property of one object, or for null the object as a whole. It compares by identity. */
public record Place(Object bean, @Nullable String property) {
  private static final Pattern SEGMENT = Pattern.compile("(\\w+)(?:\\[(\\d{1,9})])?");

  /** Where an attribute, or a path such as {@code lines[2].sku}, leads; null if nowhere. */
  static @Nullable Place along(FormState form, Object start, String path) {
    Object bean = start;
    String[] segments = path.split("\\.", -1);
    for (int i = 0; i < segments.length && bean != null; i++) {
      Matcher segment = SEGMENT.matcher(segments[i]);
      if (!segment.matches()) {
        return null;
      }
      Place place = of(form, bean, segment.group(1));
      if (place == null || (i == segments.length - 1 && segment.group(2) == null)) {
        return place;
      }
      bean = place.read();
      if (segment.group(2) != null) {
        int row = Integer.parseInt(segment.group(2));
        bean = bean instanceof List<?> rows && row < rows.size() ? rows.get(row) : null;
      }
    }
    return bean == null ? null : new Place(real(form, bean), null);
  }

  /** Where a property of any object is, which for a form's attribute may be in an entity. */
  public static @Nullable Place of(FormState form, Object bean, String name) {
    if (bean instanceof FormObject object) {
      FormState state = FormState.of(object);
      Attribute attribute = state.definition().find(name);
      if (attribute != null) {
        Bound bound = Bound.of(state, attribute);
        return bound == null ? null : bound.place();
      }
    }
    return new Place(real(form, bean), name);
  }

  static Object real(FormState form, Object bean) {
    return bean instanceof FormObject object
        ? FormState.of(object).form
        : form.storage().unproxy(bean);
  }

  private @Nullable Object read() {
    if (bean instanceof FormObject object) {
      FormState state = FormState.of(object);
      for (FormField field : state.definition().fields()) {
        if (field.name().equals(property)) {
          return state.inputs.read(field);
        }
      }
    }
    Property found = property == null ? null : Property.find(bean.getClass(), property);
    return found == null ? null : found.get(bean);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that
        && that.bean == bean
        && Objects.equals(that.property, property);
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(bean) * 31 + Objects.hashCode(property);
  }
}
