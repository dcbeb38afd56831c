package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.BasicValues;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.definition.Weaving;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.Metamodel;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One persistent attribute of an entity or embeddable. */
final class Part {
  /** What the value is, or each element of it. */
  enum Kind {
    BASIC,
    EMBEDDED,
    ENTITY
  }

  final String name;
  final Property property;
  final Kind kind;
  final boolean plural;
  final boolean oneToOne;
  final boolean woven;
  final boolean fieldAccess;
  final Class<?> valueType;
  final Class<?> containerType;
  final @Nullable Shape embedded;

  /** Whether this side of an association is the one that is written to the database. */
  final boolean owning;

  /**
   * The owning side's name, where this is the inverse one and an annotation says so; else empty.
   */
  final String mappedBy;

  /** Whether the elements' own rows hold the key of this one, with no association on their side. */
  final boolean joinsElements;

  final boolean required;
  final boolean cascadesRemove;
  final boolean eager;
  final boolean cascadesPersist;
  final boolean cascadesMerge;

  /** The length that the mapping states for a text; 0 where it leaves that to the schema. */
  final int statedLength;

  /** Its column annotation, or the one that a subclass puts in place of that. */
  final @Nullable Column column;

  private final Function<Object, @Nullable Object> copier;

  Part(Metamodel metamodel, Class<?> owner, Attribute<?, ?> attribute) {
    name = attribute.getName();
    // For a woven field, EclipseLink reports the accessor that it made.
    boolean byGetter =
        attribute.getJavaMember() instanceof Method method && !method.getName().startsWith("_");
    Property field = byGetter ? null : Property.ofField(owner, name);
    fieldAccess = field != null;
    property = Objects.requireNonNull(field != null ? field : Property.find(owner, name), name);
    woven = Weaving.isWoven(owner);
    plural = attribute instanceof PluralAttribute;
    containerType = Types.raw(property.type());
    jakarta.persistence.metamodel.Type<?> type =
        attribute instanceof PluralAttribute<?, ?, ?> many
            ? many.getElementType()
            : ((SingularAttribute<?, ?>) attribute).getType();
    valueType = plural ? type.getJavaType() : containerType;
    embedded =
        type instanceof EmbeddableType<?> embeddable ? new Shape(metamodel, embeddable) : null;
    kind =
        embedded != null
            ? Kind.EMBEDDED
            : type instanceof IdentifiableType ? Kind.ENTITY : Kind.BASIC;
    oneToOne =
        attribute.getPersistentAttributeType() == Attribute.PersistentAttributeType.ONE_TO_ONE;
    Association association =
        kind == Kind.ENTITY
            ? Association.of(metamodel, owner, attribute, property)
            : Association.NONE;
    owning = association.owning();
    mappedBy = association.mappedBy();
    eager = association.eager();
    cascadesRemove = association.cascades().contains(CascadeType.REMOVE);
    joinsElements =
        plural && kind == Kind.ENTITY && owning && property.annotation(JoinColumn.class) != null;
    JoinColumn join = property.annotation(JoinColumn.class);
    required =
        attribute instanceof SingularAttribute<?, ?> one
            && (!one.isOptional() || (join != null && !join.nullable()));
    cascadesPersist = association.cascades().contains(CascadeType.PERSIST);
    cascadesMerge = association.cascades().contains(CascadeType.MERGE);
    column = column(owner, property);
    statedLength = isText() ? statedLength(property, column) : 0;
    boolean usersClass =
        isPlainValue() && valueType.getClassLoader() != null && !valueType.isEnum();
    copier = usersClass ? ProviderMappings.copier(metamodel, owner, name) : value -> null;
  }

  private static @Nullable Column column(Class<?> owner, Property property) {
    Column column = property.annotation(Column.class);
    for (Class<?> type : Types.lineage(owner)) {
      for (AttributeOverride override : type.getAnnotationsByType(AttributeOverride.class)) {
        column = override.name().equals(property.name()) ? override.column() : column;
      }
    }
    return column;
  }

  private static int statedLength(Property property, @Nullable Column column) {
    boolean plain =
        property.annotation(Lob.class) == null && property.annotation(Convert.class) == null;
    // 255 is the annotation's default, and the real column is often longer.
    return column != null && plain && column.columnDefinition().isEmpty() && column.length() != 255
        ? column.length()
        : 0;
  }

  boolean isText() {
    return !plural && valueType == String.class;
  }

  boolean isPlainValue() {
    return !plural && kind == Kind.BASIC;
  }

  /** A plain value as it is now. One that equals no copy of itself is not copied. */
  @Nullable Object remember(@Nullable Object value) {
    Object copy = value == null ? null : copier.apply(value);
    return copy != null && copy.equals(value) ? copy : BasicValues.copy(value);
  }

  /** The embeddable's shape, if the value is one that can be taken apart and filled in. */
  @Nullable Shape mutableShape(@Nullable Object value) {
    return embedded != null
            && value != null
            && value.getClass() == embedded.type
            && !embedded.type.isRecord()
        ? embedded
        : null;
  }

  /** What a value of this part holds: its elements, or else itself unless it is null. */
  Collection<?> contents(@Nullable Object value) {
    return plural || value == null ? elements(value) : List.of(value);
  }

  /** Whether a value just read is the holder's own. It is no use to change a getter's copy. */
  @SuppressWarnings("ReferenceEquality")
  boolean handsOut(Object holder, Object value) {
    return value == property.get(holder);
  }

  /** A new collection or map of the declared kind, with these contents or empty for null. */
  @SuppressWarnings("unchecked")
  Object newContainer(@Nullable Object contents) {
    if (Map.class.isAssignableFrom(containerType)) {
      Map<Object, Object> map =
          SortedMap.class.isAssignableFrom(containerType)
              ? new TreeMap<>(
                  contents instanceof SortedMap<?, ?> sorted
                      ? (Comparator<Object>) sorted.comparator()
                      : null)
              : new LinkedHashMap<>();
      return fill(map, contents);
    } else if (SortedSet.class.isAssignableFrom(containerType)) {
      return fill(
          new TreeSet<>(
              contents instanceof SortedSet<?> sorted
                  ? (Comparator<Object>) sorted.comparator()
                  : null),
          contents);
    }
    return fill(
        Set.class.isAssignableFrom(containerType) ? new LinkedHashSet<>() : new ArrayList<>(),
        contents);
  }

  /** Gives a collection or map these contents, in place: a provider tracks the container itself. */
  @SuppressWarnings("unchecked")
  static Object fill(Object container, @Nullable Object contents) {
    if (container instanceof Map<?, ?> map) {
      map.clear();
      ((Map<Object, Object>) map).putAll(contents == null ? Map.of() : (Map<?, ?>) contents);
    } else {
      ((Collection<?>) container).clear();
      ((Collection<Object>) container).addAll(elements(contents));
    }
    return container;
  }

  /** The elements of a collection, or the values of a map. */
  static Collection<?> elements(@Nullable Object container) {
    return container instanceof Map<?, ?> map
        ? map.values()
        : container instanceof Collection<?> all ? all : List.of();
  }
}
