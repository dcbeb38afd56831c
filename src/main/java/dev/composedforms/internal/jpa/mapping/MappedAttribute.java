package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.internal.jpa.provider.AttributeDetails;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Types;
import dev.composedforms.internal.reflection.Weaving;
import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One persistent attribute of an entity or embeddable. */
public final class MappedAttribute {
  /** What the value is, or each element of it. */
  public enum Kind {
    BASIC,
    EMBEDDED,
    ENTITY
  }

  public final String name;

  /** Its position among the attributes of its class. */
  public final int index;

  /** The names of all those attributes, which a snapshot of the class shares. */
  public final List<String> names;

  public final Property property;
  public final Kind kind;
  public final boolean plural;
  public final Class<?> valueType;
  public final Class<?> containerType;
  public final @Nullable MappedType embedded;
  public final Association association;

  /** Whether the database keeps the order of the elements. */
  public final boolean ordered;

  /** Its column annotation, or the one that a subclass puts in place of that. */
  public final @Nullable Column column;

  /** Whether a converter or an SQL expression of the application's makes the column's value. */
  public final boolean converted;

  /** Whether an UPDATE of the entity can store it. */
  public final boolean updatable;

  /** The length that the mapping states for a text; 0 where it leaves that to the schema. */
  public final int statedLength;

  /** Whether a provider has rewritten its class, for lazy loading and change tracking. */
  public final boolean woven;

  private final @Nullable UnaryOperator<Object> copier;

  /** The path leads to it from the entity. */
  MappedAttribute(
      JpaProvider provider,
      Class<?> entity,
      List<String> path,
      Class<?> owner,
      Attribute<?, ?> attribute,
      List<String> names,
      int index) {
    this.names = names;
    this.index = index;
    name = attribute.getName();
    // For a woven field, EclipseLink reports the accessor that it made.
    boolean byGetter =
        attribute.getJavaMember() instanceof Method method
            && !method.getName().startsWith("_")
            && !owner.isRecord();
    Property field = byGetter ? null : Property.ofField(owner, name);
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
        type instanceof EmbeddableType<?> embeddable
            ? new MappedType(provider, entity, path, embeddable)
            : null;
    kind =
        embedded != null
            ? Kind.EMBEDDED
            : type instanceof IdentifiableType ? Kind.ENTITY : Kind.BASIC;
    AttributeDetails details = provider.describe(entity, path);
    association =
        kind == Kind.ENTITY ? Association.of(attribute, property, details) : Association.NONE;
    ordered =
        plural
            && !Map.class.isAssignableFrom(containerType)
            && (details.ordered()
                || containerType.isArray()
                || property.annotation(OrderColumn.class) != null);
    column = column(owner, property);
    statedLength = !plural && valueType == String.class ? statedLength(column, property) : 0;
    copier = details.copier();
    converted = (details.converted() && !valueType.isEnum()) || isAnnotated("ColumnTransformer");
    JoinColumn join = property.annotation(JoinColumn.class);
    updatable =
        !isInverse()
            && (column == null || column.updatable())
            && (join == null || join.updatable())
            && !isAnnotated("Formula");
  }

  /** For Hibernate's annotations, against which this class is not compiled. */
  private boolean isAnnotated(String simpleName) {
    return property
        .annotations()
        .anyMatch(each -> each.annotationType().getSimpleName().equals(simpleName));
  }

  private static int statedLength(@Nullable Column column, Property text) {
    // 255 is the annotation's default, and the real column is often longer.
    return column != null
            && column.length() != 255
            && column.columnDefinition().isEmpty()
            && text.annotation(Lob.class) == null
            && text.annotation(Convert.class) == null
        ? column.length()
        : 0;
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

  public boolean isText() {
    return !plural && valueType == String.class;
  }

  /** Whether it is an embeddable with a collection somewhere inside. */
  public boolean holdsCollection() {
    return embedded != null && embedded.hasCollections;
  }

  /** The value, where reading it loads nothing; else null. */
  public @Nullable Object peek(Object holder) {
    return woven ? property.peek(holder) : property.get(holder);
  }

  /** Whether it is an association whose key is in this entity's row. */
  public boolean isForeignKey() {
    return kind == Kind.ENTITY && !plural && association.owning();
  }

  /** Whether it only mirrors an association that the other side owns. */
  public boolean isInverse() {
    return !association.owning();
  }

  /** A basic value, or element, that shares nothing mutable with this one. */
  public @Nullable Object copy(@Nullable Object value) {
    if (value == null || BasicValues.isSimple(value)) {
      return value;
    }
    boolean composite =
        BasicValues.isApplicationClass(value.getClass())
            || value instanceof Collection
            || value instanceof Map
            || value instanceof Object[];
    Object copy = composite && copier != null ? copier.apply(value) : value;
    return copy == value ? BasicValues.copy(value) : copy;
  }

  /** The embeddable's type, if the value is of just that class and so can be taken apart. */
  public @Nullable MappedType embeddedType(@Nullable Object value) {
    return embedded != null && value != null && value.getClass() == embedded.type ? embedded : null;
  }

  /** What a value of this attribute holds: its elements, or else itself unless it is null. */
  public Collection<?> contents(@Nullable Object value) {
    return plural || value == null ? Containers.elements(value) : List.of(value);
  }

  /** Whether a value just read is the holder's own. It is no use to change a getter's copy. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isHoldersOwn(Object holder, Object value) {
    return value == property.get(holder);
  }
}
