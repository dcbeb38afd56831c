package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import jakarta.persistence.CacheRetrieveMode;
import jakarta.persistence.CacheStoreMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the rows of many detached entities with one query for each type. */
final class Loader {
  /** EclipseLink's shared cache is on by default, and knows nothing of other writers. */
  private static final Map<String, Object> FRESH =
      Map.of(
          "jakarta.persistence.cache.retrieveMode",
          CacheRetrieveMode.BYPASS,
          "jakarta.persistence.cache.storeMode",
          CacheStoreMode.BYPASS);

  private final Store store;
  private final Model model;
  private final Map<Key, Object> found = new HashMap<>();

  Loader(Store store) {
    this.store = store;
    this.model = store.model;
  }

  /**
   * The managed entities for those that still have a row. {@code withChildren} also fetches a
   * collection that the detached entity has loaded, since it will be compared.
   */
  Map<Key, Object> load(List<Object> entities, boolean withChildren) {
    Map<Shape, List<Object>> byType = new LinkedHashMap<>();
    entities.forEach(
        entity ->
            byType.computeIfAbsent(model.shapeOf(entity), unused -> new ArrayList<>()).add(entity));
    while (!byType.isEmpty()) {
      // Parents first, so that the children's eager references are already there.
      Shape next =
          byType.keySet().stream()
              .filter(shape -> byType.keySet().stream().noneMatch(other -> isChild(shape, other)))
              .findFirst()
              .orElse(byType.keySet().iterator().next());
      List<Object> missing = new ArrayList<>(Objects.requireNonNull(byType.remove(next)));
      missing.removeIf(entity -> found.containsKey(model.key(entity)));
      if (!missing.isEmpty()) {
        load(next, missing, withChildren ? loadedCollection(next, missing.get(0)) : null);
      }
    }
    return found;
  }

  private static boolean isChild(Shape shape, Shape other) {
    return !shape.equals(other)
        && shape.links.stream()
            .anyMatch(
                link -> link.owning && !link.plural && link.valueType.isAssignableFrom(other.type));
  }

  private @Nullable Part loadedCollection(Shape shape, Object entity) {
    return shape.links.stream()
        .filter(
            link ->
                link.plural
                    && link.kind == Part.Kind.ENTITY
                    && model.read(entity, link) != Model.UNLOADED)
        .findFirst()
        .orElse(null);
  }

  private void load(Shape shape, List<Object> entities, @Nullable Part children) {
    Columns ids = model.columns(shape.ids);
    String select =
        "select e from "
            + shape.entityName
            + " e"
            + Stream.concat(
                    shape.links.stream().filter(link -> needsJoin(link, entities)),
                    Stream.ofNullable(children))
                .map(link -> " left join fetch e." + link.name)
                .collect(Collectors.joining());
    Set<Object> seen = Identity.newSet(); // EclipseLink repeats a parent for each of its children
    for (Object row :
        ids.query(store.em, select, entities.stream().map(ids::values).toList(), FRESH)) {
      if (seen.add(row)) {
        Object real = keep(row);
        if (children != null) {
          Part.elements(children.property.get(real)).stream()
              .filter(Objects::nonNull)
              .forEach(this::keep);
        }
      }
    }
  }

  /** Whether the provider would load an eager association with a query for each row. */
  private boolean needsJoin(Part link, List<Object> entities) {
    if (link.plural || link.kind != Part.Kind.ENTITY || !link.eager) {
      return false;
    }
    return link.oneToOne
        || entities.stream()
                .map(entity -> model.read(entity, link))
                .filter(target -> target != null && target != Model.UNLOADED)
                .map(model::key)
                .filter(key -> !found.containsKey(key))
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  private Object keep(Object row) {
    Object real = store.real(row);
    Key key = model.key(real);
    if (key != null) {
      found.put(key, real);
    }
    return real;
  }
}
