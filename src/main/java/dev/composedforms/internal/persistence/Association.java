package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Property;
import jakarta.persistence.CascadeType;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.Metamodel;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What JPA's metamodel leaves out about an association. */
record Association(boolean owning, boolean eager, Set<CascadeType> cascades) {
  static final Association NONE = new Association(true, true, Set.of());

  static Association of(Metamodel metamodel, Attribute<?, ?> attribute, Property property) {
    for (Annotation annotation : property.annotations().toList()) {
      if (annotation instanceof ManyToOne mapping) {
        return of("", mapping.fetch(), mapping.cascade());
      } else if (annotation instanceof OneToOne mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade());
      } else if (annotation instanceof OneToMany mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade());
      } else if (annotation instanceof ManyToMany mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade());
      }
    }
    return new Association(
        seemsOwning(attribute),
        false,
        Stream.of(CascadeType.PERSIST, CascadeType.MERGE)
            .filter(operation -> Providers.cascades(metamodel, attribute, operation))
            .collect(Collectors.toSet()));
  }

  private static Association of(String mappedBy, FetchType fetch, CascadeType[] cascade) {
    List<CascadeType> types = List.of(cascade);

    return new Association(
        mappedBy.isEmpty(),
        fetch == FetchType.EAGER,
        Set.copyOf(types.contains(CascadeType.ALL) ? List.of(CascadeType.values()) : types));
  }

  /** For orm.xml: a side is taken as the inverse one only where the other side must own it. */
  private static boolean seemsOwning(Attribute<?, ?> attribute) {
    boolean oneToMany =
        attribute.getPersistentAttributeType() == Attribute.PersistentAttributeType.ONE_TO_MANY;
    Object target =
        attribute instanceof PluralAttribute<?, ?, ?> many
            ? many.getElementType()
            : ((SingularAttribute<?, ?>) attribute).getType();
    if (!oneToMany
        && !(attribute instanceof SingularAttribute<?, ?> one
            && one.isOptional()
            && one.getPersistentAttributeType() == Attribute.PersistentAttributeType.ONE_TO_ONE)) {
      return true;
    }
    return ((ManagedType<?>) target)
        .getSingularAttributes().stream()
            .noneMatch(
                back ->
                    back.isAssociation()
                        && (oneToMany || !back.isOptional())
                        && back.getJavaType()
                            .isAssignableFrom(attribute.getDeclaringType().getJavaType()));
  }
}
