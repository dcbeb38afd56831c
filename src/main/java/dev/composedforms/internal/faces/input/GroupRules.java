package dev.composedforms.internal.faces.input;

import dev.composedforms.internal.constraints.Violation;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.faces.binding.BoundField;
import jakarta.faces.FacesException;
import jakarta.faces.component.UIInput;
import jakarta.faces.validator.BeanValidator;
import jakarta.faces.validator.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules that an {@code f:validateBean} with groups asks for. Faces looks for them in the form's
 * class, and those of a delegated attribute are in the entity's.
 */
final class GroupRules {
  private static final Class<?>[] NONE = {};

  private GroupRules() {}

  /** One rule that the value breaks; null if there is none. */
  static @Nullable Violation broken(UIInput input, BoundField field, @Nullable Object value) {
    Class<?>[] groups = groupsOf(input);
    String path = field.place().property();
    if (groups.length == 0
        || path == null
        || field.attribute() == null
        || field.attribute().attribute().source() == null) {
      return null;
    }
    FormContext form = field.form().context;
    return form
        .services()
        .beanValidation()
        .checkValue(field.place().bean(), path, value, groups, form.locale())
        .stream()
        .min(Comparator.comparing(Violation::code).thenComparing(Violation::message))
        .orElse(null);
  }

  private static Class<?>[] groupsOf(UIInput input) {
    List<Class<?>> groups = new ArrayList<>(0);
    for (Validator<?> validator : input.getValidators()) {
      if (validator instanceof BeanValidator rules && !DefaultValidator.is(validator)) {
        for (String name : rules.getValidationGroups().split(",", -1)) {
          if (!name.isBlank()) {
            groups.add(load(name.strip()));
          }
        }
      }
    }
    return groups.toArray(NONE);
  }

  private static Class<?> load(String group) {
    try {
      return Class.forName(group, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException e) {
      throw new FacesException(
          "f:validateBean names the group " + group + ", which is no class.", e);
    }
  }
}
