package dev.composedforms.internal.baseline;

import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a form's entities had not loaded when its session was stored. An entity that Hibernate has
 * enhanced forgets that when it is serialized, and its empty fields would pass for changes.
 */
final class UnloadedParts {
  /**
   * As lists: a reference alone, or an entity followed by each unloaded attribute's name and field
   * value.
   */
  private final List<List<@Nullable Object>> restored = new ArrayList<>(0);

  private final Set<UnitMapping> mappings = new HashSet<>(2);

  /** Has the entities of a unit know again what they have not loaded. */
  void remind(JpaContext context) {
    UnitMapping mapping = context.mapping;
    mappings.add(mapping);
    if (restored.isEmpty()) {
      return;
    }
    restored.removeIf(
        parts -> {
          Object entity = Objects.requireNonNull(parts.get(0));
          if (mapping.isEntity(entity)) {
            Set<String> unloaded = new HashSet<>();
            for (int i = 1; i < parts.size(); i += 2) {
              MappedAttribute attribute =
                  mapping.typeOf(entity).attribute(String.valueOf(parts.get(i)));
              if (attribute != null
                  && Objects.equals(
                      attribute.property.peek(entity),
                      parts.get(i + 1))) { // else it has been set since
                unloaded.add(attribute.name);
              }
            }
            mapping.provider.markUnloaded(
                entity, parts.size() == 1 ? null : unloaded, context::settings);
          }
          return mapping.isEntity(entity);
        });
  }

  /** For the entities of a form that is no longer nested. */
  void shareWith(UnloadedParts other) {
    other.mappings.addAll(mappings);
  }

  void adopt(UnloadedParts other) {
    mappings.addAll(other.mappings);
    restored.addAll(other.restored);
    other.restored.clear();
  }

  List<List<@Nullable Object>> export(List<Object> entities) {
    List<List<@Nullable Object>> plain = new ArrayList<>(restored);
    for (UnitMapping mapping : mappings) {
      for (Object entity : entities) {
        if (mapping.isEntity(entity)
            && mapping.typeOf(entity).woven
            && mapping.provider.forgetsUnloaded()) {
          export(mapping, entity, plain);
        }
      }
    }
    plain.removeIf(
        parts -> !parts.stream().allMatch(part -> part == null || part instanceof Serializable));
    return plain;
  }

  private static void export(
      UnitMapping mapping, Object entity, List<List<@Nullable Object>> plain) {
    List<@Nullable Object> parts = new ArrayList<>(List.of(entity));
    for (MappedAttribute attribute : mapping.typeOf(entity).state) {
      if (!mapping.provider.isLoaded(entity, attribute.name)) {
        parts.addAll(Arrays.asList(attribute.name, attribute.property.peek(entity)));
      }
    }
    if (parts.size() > 1) {
      plain.add(parts);
    }
    for (UnitMapping.Link link : mapping.links(entity)) {
      link.targets().stream()
          .filter(
              target ->
                  target != null
                      && mapping.typeOf(target).type == target.getClass()
                      && mapping.isUninitialized(target))
          .forEach(reference -> plain.add(new ArrayList<>(List.of(reference))));
    }
  }

  void restore(List<?> parts) {
    restored.add(new ArrayList<>(parts));
  }
}
