package dev.composedforms.internal.constraints;

import dev.composedforms.OnCreate;
import dev.composedforms.OnUpdate;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Types;
import dev.composedforms.internal.reflection.Weaving;
import jakarta.validation.Validator;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a class's constraints call for, so that a validation does no more than that.
 *
 * @param mayBeLazy whether a property may be unloaded, other than the cascaded ones
 */
record ClassConstraints(
    boolean any,
    List<Cascade> cascaded,
    boolean dependOnState,
    boolean mayBeLazy,
    Map<String, Integer> order) {

  /** A property with {@code Valid}, and the groups that it converts. */
  record Cascade(Property property, Map<Class<?>, Class<?>> conversions) {
    @Nullable Object read(Object holder, ElementType access) {
      return access == ElementType.FIELD ? property.peek(holder) : property.get(holder);
    }

    /** A conversion also applies to a sequence's steps, and to the groups that one extends. */
    List<Class<?>> convert(List<Class<?>> groups) {
      if (conversions.isEmpty()) {
        return groups;
      }
      Set<Class<?>> converted = new LinkedHashSet<>();
      for (Class<?> group : groups) {
        List<Class<?>> steps = List.of(ValidationGroups.steps(group));
        List<Class<?>> inTurn = group.isInterface() ? convert(steps) : steps;
        converted.addAll(
            inTurn.equals(steps) ? List.of(conversions.getOrDefault(group, group)) : inTurn);
        conversions.forEach(
            (from, to) -> {
              if (from.isAssignableFrom(group)) {
                converted.add(to);
              }
            });
      }
      return List.copyOf(converted);
    }
  }

  static ClassConstraints of(Validator validator, Class<?> type) {
    BeanDescriptor bean = validator.getConstraintsForClass(type);
    List<ElementDescriptor> elements = new ArrayList<>(List.of(bean));
    List<Cascade> cascaded = new ArrayList<>();
    boolean mayBeLazy = Weaving.isWoven(type);
    for (PropertyDescriptor property : bean.getConstrainedProperties()) {
      int start = elements.size();
      collect(property, property, elements);
      List<ElementDescriptor> own = elements.subList(start, elements.size());
      if (own.stream().anyMatch(ClassConstraints::cascades)) {
        cascaded.add(
            new Cascade(
                Objects.requireNonNull(Property.find(type, property.getPropertyName())),
                conversions(own)));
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
    return new ClassConstraints(bean.isBeanConstrained(), cascaded, byState, mayBeLazy, order);
  }

  /** Whether {@code Valid} may lead from this object to another. Nothing is loaded to find out. */
  boolean leadOn(Object bean) {
    for (Cascade cascade : cascaded) {
      if (!cascade.property.isKnownToBeEmpty(bean)) {
        return true;
      }
    }
    return false;
  }

  @Nullable Cascade cascade(String property) {
    for (Cascade cascade : cascaded) {
      if (cascade.property.name().equals(property)) {
        return cascade;
      }
    }
    return null;
  }

  private static Map<Class<?>, Class<?>> conversions(List<ElementDescriptor> elements) {
    Map<Class<?>, Class<?>> conversions = new HashMap<>();
    for (ElementDescriptor element : elements) {
      if (element instanceof CascadableDescriptor each) {
        each.getGroupConversions().forEach(one -> conversions.put(one.getFrom(), one.getTo()));
      }
    }
    return conversions;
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
