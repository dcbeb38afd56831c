package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Property;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Id;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.IdentifiableType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.Metamodel;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The persistent attributes of an entity or embeddable class. */
final class Shape {
  final Class<?> type;

  /** The topmost entity class of its hierarchy, within which ids are unique. */
  final Class<?> root;

  /** Its name in queries; empty for an embeddable. */
  final String entityName;

  final List<Part> parts;
  final List<Part> ids = new ArrayList<>();

  /** The parts that are neither id nor version. */
  final List<Part> state = new ArrayList<>();

  /** The parts that are associations, or embeddables that have some. */
  final List<Part> links = new ArrayList<>();

  final @Nullable Part version;
  final boolean generatedId;
  final boolean joinsElements;

  /** The version that a new object has, where only that can tell it from a stored one. */
  final @Nullable Object initialVersion;

  Shape(Metamodel metamodel, ManagedType<?> managed) {
    type = managed.getJavaType();
    Map<String, Attribute<?, ?>> attributes = new HashMap<>();
    managed.getAttributes().forEach(attribute -> attributes.put(attribute.getName(), attribute));
    Set<String> idClass = new HashSet<>();
    Class<?> top = type;
    for (IdentifiableType<?> each = managed instanceof EntityType<?> entity ? entity : null;
        each != null;
        each = each.getSupertype()) {
      top = each instanceof EntityType ? each.getJavaType() : top;
      for (Attribute<?, ?> id : idClassAttributes(each)) {
        attributes.putIfAbsent(id.getName(), id);
        idClass.add(id.getName());
      }
    }
    root = top;
    entityName = managed instanceof EntityType<?> entity ? entity.getName() : "";
    List<Part> all = new ArrayList<>();
    Part versionPart = null;
    for (String name : Property.names(type)) {
      Attribute<?, ?> attribute = attributes.get(name);
      if (attribute != null) {
        Part part = new Part(metamodel, type, attribute);
        all.add(part);
        if (!entityName.isEmpty()
            && (idClass.contains(name)
                || (attribute instanceof SingularAttribute<?, ?> one && one.isId()))) {
          ids.add(part);
        } else if (attribute instanceof SingularAttribute<?, ?> one && one.isVersion()) {
          versionPart = part;
        } else {
          state.add(part);
        }
        if (part.kind == Part.Kind.ENTITY
            || (part.embedded != null && !part.embedded.links.isEmpty())) {
          links.add(part);
        }
      }
    }
    parts = List.copyOf(all);
    version = versionPart;
    joinsElements = links.stream().anyMatch(link -> link.joinsElements);
    generatedId =
        managed instanceof EntityType<?> entity
            && ids.stream().anyMatch(id -> generated(metamodel, entity, id));
    initialVersion =
        version == null || generatedId || Modifier.isAbstract(type.getModifiers())
            ? null
            : version.property.get(Calls.create(type));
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

  private static boolean generated(Metamodel metamodel, EntityType<?> entity, Part id) {
    boolean annotated =
        id.property.annotation(Id.class) != null
            || id.property.annotation(EmbeddedId.class) != null;
    return annotated
        ? Role.of(id.property) == Role.GENERATED_ID
        : ProviderMappings.generatesId(metamodel, entity);
  }

  boolean isWoven() {
    return !parts.isEmpty() && parts.get(0).woven;
  }

  @Nullable Part part(String name) {
    for (Part part : parts) {
      if (part.name.equals(name)) {
        return part;
      }
    }
    return null;
  }

  Role role(String name) {
    Part part = part(name);
    if (part != null && ids.contains(part)) {
      return generatedId ? Role.GENERATED_ID : Role.NATURAL_ID;
    }
    return part != null && part.equals(version) ? Role.VERSION : Role.PLAIN;
  }
}
