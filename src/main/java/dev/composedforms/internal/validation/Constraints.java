package dev.composedforms.internal.validation;

import dev.composedforms.OnCreate;
import dev.composedforms.OnUpdate;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.definition.Weaving;
import jakarta.validation.Validator;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a class's constraints call for, so that a validation does no more than that.
 *
 * @param mayBeLazy whether a property may be unloaded, other than the cascaded ones
 */
record Constraints(
    boolean any,
    List<Property> cascaded,
    boolean dependOnState,
    boolean mayBeLazy,
    Map<String, Integer> order) {

  static Constraints of(Validator validator, Class<?> type) {
    BeanDescriptor bean = validator.getConstraintsForClass(type);
    List<ElementDescriptor> elements = new ArrayList<>(List.of(bean));
    List<Property> cascaded = new ArrayList<>();
    boolean mayBeLazy = Weaving.isWoven(type);
    for (PropertyDescriptor property : bean.getConstrainedProperties()) {
      int start = elements.size();
      collect(property, property, elements);
      if (elements.subList(start, elements.size()).stream().anyMatch(Constraints::cascades)) {
        cascaded.add(Objects.requireNonNull(Property.find(type, property.getPropertyName())));
      } else {
        mayBeLazy |= mayBeLazy(Types.boxed(property.getElementClass()));
      }
    }
    boolean byState =
        elements.stream()
            .flatMap(element -> element.getConstraintDescriptors().stream())
            .map(ConstraintDescriptor::getGroups)
            .anyMatch(groups -> groups.contains(OnCreate.class) || groups.contains(OnUpdate.class));
    Map<String, Integer> order = new HashMap<>();
    Property.names(type).forEach(name -> order.put(name, order.size()));
    return new Constraints(bean.isBeanConstrained(), cascaded, byState, mayBeLazy, order);
  }

  /** Whether {@code Valid} may lead from this object to another. Nothing is loaded to find out. */
  boolean leadOn(Object bean) {
    for (Property property : cascaded) {
      if (!property.isKnownToBeNull(bean)) {
        return true;
      }
    }
    return false;
  }

  private static boolean cascades(ElementDescriptor element) {
    return element instanceof CascadableDescriptor each && each.isCascaded();
  }

  /** Apart from woven fields, only an association or a collection can be unloaded. */
  private static boolean mayBeLazy(Class<?> value) {
    return !value.isEnum()
        && (value.isInterface() || value == Object.class || !value.getName().startsWith("java."));
  }

  private static void collect(
      ElementDescriptor element, ContainerDescriptor container, List<ElementDescriptor> into) {
    into.add(element);
    container.getConstrainedContainerElementTypes().forEach(inner -> collect(inner, inner, into));
  }
}
