package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.internal.jpa.provider.JpaProvider;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.Types;
import dev.composedforms.internal.reflection.Weaving;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Id;
import jakarta.persistence.MapsId;
import jakarta.persistence.Transient;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The persistent attributes of an entity or embeddable class. */
public final class MappedType {
  public final Class<?> type;

  /** The topmost entity class of its hierarchy, within which ids are unique. */
  public final Class<?> root;

  /** Its name in queries; empty for an embeddable. */
  public final String entityName;

  public final List<MappedAttribute> attributes = new ArrayList<>();

  /** The names of the attributes, in a class that a stored session can hold. */
  public final ArrayList<String> names = new ArrayList<>();

  public final List<MappedAttribute> ids = new ArrayList<>();

  /** The attributes that are neither id nor version. */
  public final List<MappedAttribute> state = new ArrayList<>();

  /** The attributes that are associations, or embeddables that have some. */
  public final List<MappedAttribute> links = new ArrayList<>();

  /** The single attributes that are texts, or embeddables that have some. */
  public final List<MappedAttribute> texts = new ArrayList<>();

  /** The associations that have {@code MapsId}. */
  public final List<MappedAttribute> derivingId = new ArrayList<>(0);

  /** The fields that no attribute is named after. */
  public final List<Field> unmappedFields;

  /** Those of them that are known to hold no persistent state, and can be set. */
  public final List<Field> transientFields;

  public final @Nullable MappedAttribute version;
  public final boolean generatedId;

  /** The version that a new object has, where only that can tell it from a stored one. */
  public final @Nullable Object initialVersion;

  /** Whether the class offers a way to change an attribute. */
  public final boolean mutable;

  public final boolean woven;

  /** Whether it has a plural attribute, or an embeddable that does. */
  public final boolean hasCollections;

  /** Whether it has a converted attribute, or an embeddable that does. */
  public final boolean hasConverters;

  private final Function<Function<String, @Nullable Object>, @Nullable Object> instantiator;

  /** The path leads from the entity to an embeddable; it is empty for the entity itself. */
  MappedType(JpaProvider provider, Class<?> entity, List<String> path, ManagedType<?> managed) {
    type = managed.getJavaType();
    instantiator = values -> provider.instantiate(entity, path, values);
    woven = Weaving.isWoven(type);
    Map<String, Attribute<?, ?>> byName = new HashMap<>();
    managed.getAttributes().forEach(attribute -> byName.put(attribute.getName(), attribute));
    Set<String> idClass = new HashSet<>();
    Class<?> top = type;
    for (IdentifiableType<?> each = managed instanceof EntityType<?> own ? own : null;
        each != null;
        each = each.getSupertype()) {
      top = each instanceof EntityType ? each.getJavaType() : top;
      for (Attribute<?, ?> id : idClassAttributes(each)) {
        byName.putIfAbsent(id.getName(), id);
        idClass.add(id.getName());
      }
    }
    root = top;
    entityName = managed instanceof EntityType<?> own ? own.getName() : "";
    MappedAttribute foundVersion = null;
    for (String name : Property.names(type)) {
      Attribute<?, ?> attribute = byName.get(name);
      if (attribute == null) {
        continue;
      }
      List<String> way = Stream.concat(path.stream(), Stream.of(name)).toList();
      MappedAttribute mapped =
          new MappedAttribute(provider, entity, way, type, attribute, names, attributes.size());
      attributes.add(mapped);
      names.add(name);
      if (mapped.property.annotation(MapsId.class) != null) {
        derivingId.add(mapped);
      }
      if (path.isEmpty()
          && (idClass.contains(name)
              || (attribute instanceof SingularAttribute<?, ?> one && one.isId()))) {
        ids.add(mapped);
      } else if (attribute instanceof SingularAttribute<?, ?> one
          && (one.isVersion()
              || (managed instanceof EntityType && provider.isVersion(type, name)))) {
        foundVersion = mapped;
      } else {
        state.add(mapped);
      }
      if (mapped.isText()
          || (!mapped.plural && mapped.embedded != null && !mapped.embedded.texts.isEmpty())) {
        texts.add(mapped);
      }
      if (mapped.kind == MappedAttribute.Kind.ENTITY
          || (mapped.embedded != null && !mapped.embedded.links.isEmpty())) {
        links.add(mapped);
      }
    }
    version = foundVersion;
    hasCollections = attributes.stream().anyMatch(each -> each.plural || each.holdsCollection());
    hasConverters =
        attributes.stream()
            .anyMatch(
                each -> each.converted || (each.embedded != null && each.embedded.hasConverters));
    mutable =
        !type.isRecord()
            && attributes.stream().anyMatch(each -> Property.isSettable(type, each.name));
    unmappedFields =
        Types.fields(type).stream()
            .filter(field -> !names.contains(field.getName()) && field.trySetAccessible())
            .toList();
    // With property access, a field of another name may well be what an attribute is kept in.
    boolean allNamed = names.stream().allMatch(name -> Property.ofField(type, name) != null);
    transientFields =
        unmappedFields.stream()
            .filter(
                field ->
                    !Modifier.isFinal(field.getModifiers()) && (allNamed || isTransient(field)))
            .toList();
    generatedId = ids.stream().anyMatch(id -> isGenerated(provider, entity, id));
    initialVersion =
        version == null || generatedId || Modifier.isAbstract(type.getModifiers())
            ? null
            : version.property.get(Reflection.create(type));
  }

  private static Set<? extends Attribute<?, ?>> idClassAttributes(IdentifiableType<?> type) {
    try {
      Set<? extends Attribute<?, ?>> attributes =
          type.hasSingleIdAttribute() ? null : type.getIdClassAttributes();
      return attributes == null ? Set.of() : attributes;
    } catch (IllegalArgumentException noIdClass) {
      return Set.of();
    }
  }

  private boolean isTransient(Field field) {
    Property property = Property.find(type, field.getName());
    return Modifier.isTransient(field.getModifiers())
        || (property != null && property.annotation(Transient.class) != null);
  }

  private static boolean isGenerated(JpaProvider provider, Class<?> entity, MappedAttribute id) {
    boolean annotated =
        id.property.annotation(Id.class) != null
            || id.property.annotation(EmbeddedId.class) != null;
    return annotated
        ? PropertyRole.of(id.property) == PropertyRole.GENERATED_ID
        : provider.generatesId(entity);
  }

  /** A new embeddable with these values, by the attributes' names. */
  public Object create(Map<String, @Nullable Object> values) {
    if (type.isRecord()) {
      return Reflection.createRecord(type, values::get);
    }
    boolean plain =
        Stream.of(type.getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0);
    Object built = plain ? null : instantiator.apply(values::get);
    if (built != null) {
      return built;
    }
    Object made = Reflection.create(type);
    attributes.stream()
        .filter(inner -> values.get(inner.name) != null || !inner.plural)
        .forEach(inner -> inner.property.set(made, values.get(inner.name)));
    return made;
  }

  public @Nullable MappedAttribute attribute(String name) {
    int index = names.indexOf(name);
    return index < 0 ? null : attributes.get(index);
  }

  public PropertyRole role(String name) {
    MappedAttribute attribute = attribute(name);
    if (attribute != null && ids.contains(attribute)) {
      return generatedId ? PropertyRole.GENERATED_ID : PropertyRole.NATURAL_ID;
    }
    if (derivingId.contains(attribute)) {
      return PropertyRole.NATURAL_ID;
    }
    return attribute != null && attribute.equals(version)
        ? PropertyRole.VERSION
        : PropertyRole.PLAIN;
  }

  /** Whether the attribute is the version, or the id or a part of it. */
  public boolean isKey(MappedAttribute attribute) {
    return attribute.equals(version) || ids.contains(attribute);
  }
}
