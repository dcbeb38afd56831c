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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What JPA's metamodel leaves out about an association.
 *
 * @param mappedBy empty where no annotation states it
 */
record Association(boolean owning, String mappedBy, boolean eager, Set<CascadeType> cascades) {
  static final Association NONE = new Association(true, "", true, Set.of());

  static Association of(
      Metamodel metamodel, Class<?> owner, Attribute<?, ?> attribute, Property property) {
    Association stated = annotated(property);
    // The provider goes first, since orm.xml may add to an annotation or override it.
    Set<CascadeType> cascades = ProviderMappings.cascades(metamodel, owner, attribute);
    if (stated != null) {
      return cascades == null
          ? stated
          : new Association(stated.owning, stated.mappedBy, stated.eager, cascades);
    }
    return new Association(
        seemsOwning(attribute),
        "",
        false,
        cascades != null ? cascades : Set.of(CascadeType.PERSIST, CascadeType.MERGE));
  }

  private static @Nullable Association annotated(Property property) {
    for (Annotation annotation : property.annotations().toList()) {
      if (annotation instanceof ManyToOne mapping) {
        return of("", mapping.fetch(), mapping.cascade(), false);
      } else if (annotation instanceof OneToOne mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade(), mapping.orphanRemoval());
      } else if (annotation instanceof OneToMany mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade(), mapping.orphanRemoval());
      } else if (annotation instanceof ManyToMany mapping) {
        return of(mapping.mappedBy(), mapping.fetch(), mapping.cascade(), false);
      }
    }
    return null;
  }

  private static Association of(
      String mappedBy, FetchType fetch, CascadeType[] cascade, boolean orphanRemoval) {
    Set<CascadeType> types =
        new HashSet<>(
            List.of(List.of(cascade).contains(CascadeType.ALL) ? CascadeType.values() : cascade));
    if (orphanRemoval) {
      types.add(CascadeType.REMOVE);
    }
    return new Association(mappedBy.isEmpty(), mappedBy, fetch == FetchType.EAGER, types);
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
