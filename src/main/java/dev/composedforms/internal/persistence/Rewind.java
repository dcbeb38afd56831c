package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.definition.Types;
import jakarta.persistence.Lob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives managed entities their stored values for the length of one flush. Both providers run
 * updates before deletes, so a row that takes over a deleted one's unique value would collide with
 * it; and EclipseLink even updates, and validates, the row that it is about to delete. And a parent
 * must not be updated, and so validated, while its new rows are hidden.
 */
final class Rewind {
  private Rewind() {}

  /** Rewinds the managed entities of these types, and returns what brings them forward again. */
  static List<Runnable> of(Set<Shape> shapes, Graph graph) {
    List<Runnable> undo = new ArrayList<>();
    for (Shape shape : shapes) {
      List<Object> entities =
          Stream.concat(graph.saved.stream(), graph.deleted.stream())
              .filter(
                  node ->
                      node.shape.equals(shape)
                          && node.is(Node.State.MANAGED)
                          && graph.store.manages(node.entity)
                          && graph.model.id(node.entity) != null)
              .map(node -> node.entity)
              .toList();
      List<Part> parts =
          shape.state.stream()
              .filter(Part::isPlainValue)
              .filter(part -> part.property.annotation(Lob.class) == null)
              .toList();
      if (!entities.isEmpty() && !parts.isEmpty()) {
        rewind(graph.store, shape, parts, entities, undo);
      }
    }
    return undo;
  }

  private static void rewind(
      Store store, Shape shape, List<Part> parts, List<Object> entities, List<Runnable> undo) {
    Columns ids = store.model.columns(shape.ids);
    Map<List<?>, Object> byId = new HashMap<>();
    entities.forEach(entity -> byId.put(Columns.comparable(ids.values(entity)), entity));
    String select = store.model.columns(parts).selectWithIds(shape);
    for (Object row :
        ids.query(store.em, select, entities.stream().map(ids::values).toList(), Map.of())) {
      List<Object> values = Arrays.asList((Object[]) row);
      Object entity = byId.get(Columns.comparable(values.subList(0, ids.size())));
      for (int i = 0; entity != null && i < parts.size(); i++) {
        Property property = parts.get(i).property;
        Object now = property.get(entity);
        Object stored = values.get(ids.size() + i);
        boolean fits =
            stored == null
                ? !parts.get(i).valueType.isPrimitive()
                : Types.boxed(parts.get(i).valueType).isInstance(stored);
        if (fits && !Objects.deepEquals(now, stored)) {
          property.set(entity, stored);
          undo.add(() -> property.set(entity, now));
        }
      }
    }
  }
}
