package dev.composedforms.internal.persistence;

import static dev.composedforms.internal.persistence.Asking.ask;

import jakarta.persistence.CascadeType;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of {@link Providers} that reads what JPA's metamodel leaves out of a mapping. */
final class ProviderMappings {
  /** An operation, with EclipseLink's method for it and the names of Hibernate's styles. */
  private record Cascade(CascadeType type, String eclipseLink, String hibernate) {}

  private static final List<Cascade> CASCADES =
      List.of(
          new Cascade(CascadeType.PERSIST, "isCascadePersist", "ALL|PERSIST"),
          new Cascade(CascadeType.MERGE, "isCascadeMerge", "ALL|MERGE"),
          new Cascade(CascadeType.REMOVE, "isCascadeRemove", "ALL|REMOVE|DELETE"));

  private ProviderMappings() {}

  /** Which of persist, merge and remove an association cascades; null if the provider won't say. */
  static @Nullable Set<CascadeType> cascades(
      Metamodel metamodel, Class<?> owner, Attribute<?, ?> attribute) {
    Object mapping = ask(attribute, "getMapping");
    if (Asking.answers(mapping, "isCascadeMerge")) {
      return CASCADES.stream()
          .filter(each -> Boolean.TRUE.equals(ask(mapping, each.eclipseLink)))
          .map(Cascade::type)
          .collect(Collectors.toSet());
    }
    Object persister = persister(metamodel, owner);
    if (ask(persister, "getPropertyNames") instanceof String[] names
        && ask(persister, "getPropertyCascadeStyles") instanceof Object[] styles
        && List.of(names).contains(attribute.getName())) {
      String style = styles[List.of(names).indexOf(attribute.getName())].toString();
      return CASCADES.stream()
          .filter(each -> style.matches(".*(" + each.hibernate + ").*"))
          .map(Cascade::type)
          .collect(Collectors.toSet());
    }
    return null;
  }

  /** Whether an id that only orm.xml maps is generated; false if the provider won't say. */
  static boolean generatesId(Metamodel metamodel, EntityType<?> type) {
    if (ask(ask(type, "getDescriptor"), "usesSequenceNumbers") instanceof Boolean answer) {
      return answer;
    }
    Object generator = ask(persister(metamodel, type.getJavaType()), "getGenerator");
    return generator != null
        && !generator.getClass().getName().matches(".*(Assigned|Composite|Foreign).*");
  }

  /**
   * How Hibernate copies an entity's value, to find a change that is made in place. It gives null
   * on EclipseLink, which looks for no such change.
   */
  static Function<Object, @Nullable Object> copier(
      Metamodel metamodel, Class<?> owner, String name) {
    Object mapping = ask(persister(metamodel, owner), "findAttributeMapping", String.class, name);
    Object plan = ask(ask(mapping, "getAttributeMetadata"), "getMutabilityPlan");
    return value -> ask(plan, "deepCopy", Object.class, value);
  }

  private static @Nullable Object persister(Metamodel metamodel, Class<?> entity) {
    Object mapping = ask(metamodel, "getMappingMetamodel");
    return ask(mapping == null ? metamodel : mapping, "findEntityDescriptor", Class.class, entity);
  }
}
