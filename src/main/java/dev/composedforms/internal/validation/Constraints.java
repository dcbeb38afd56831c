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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a class's constraints call for, so that a validation does no more than that. */
record Constraints(
    boolean any,
    boolean cascade,
    boolean dependOnState,
    boolean mayBeLazy,
    Map<String, Integer> order) {

  static Constraints of(Validator validator, Class<?> type) {
    BeanDescriptor bean = validator.getConstraintsForClass(type);
    List<ElementDescriptor> elements = new ArrayList<>(List.of(bean));
    bean.getConstrainedProperties().forEach(property -> collect(property, property, elements));
    boolean cascade =
        elements.stream()
            .anyMatch(element -> element instanceof CascadableDescriptor each && each.isCascaded());
    boolean byState =
        elements.stream()
            .flatMap(element -> element.getConstraintDescriptors().stream())
            .map(ConstraintDescriptor::getGroups)
            .anyMatch(groups -> groups.contains(OnCreate.class) || groups.contains(OnUpdate.class));
    Map<String, Integer> order = new HashMap<>();
    Property.names(type).forEach(name -> order.put(name, order.size()));
    return new Constraints(
        bean.isBeanConstrained(), cascade, cascade || byState, mayBeLazy(type, bean), order);
  }

  /** Only an association, a collection or a woven field can be unloaded. */
  private static boolean mayBeLazy(Class<?> type, BeanDescriptor bean) {
    return Types.lineage(type).stream().anyMatch(Weaving::isWoven)
        || bean.getConstrainedProperties().stream()
            .map(property -> Types.boxed(property.getElementClass()))
            .anyMatch(
                value ->
                    !value.isEnum()
                        && (value.isInterface()
                            || value == Object.class
                            || !value.getName().startsWith("java.")));
  }

  private static void collect(
      ElementDescriptor element, ContainerDescriptor container, List<ElementDescriptor> into) {
    into.add(element);
    container.getConstrainedContainerElementTypes().forEach(inner -> collect(inner, inner, into));
  }
}
