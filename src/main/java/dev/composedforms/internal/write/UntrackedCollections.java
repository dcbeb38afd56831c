package dev.composedforms.internal.write;

import dev.composedforms.FormException;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The changes to collections that a provider would pass over in silence. EclipseLink does not see
 * one in an embeddable of a woven entity, does not write the new key of a map's entity or
 * embeddable, and may delete both of two equal values in a list with positions.
 */
final class UntrackedCollections {
  private final WriteGraph graph;
  private final UnitMapping mapping;

  /** For each entity that has such an embeddable, what the provider takes that to hold. */
  private final Map<WrittenEntity, Snapshot> announced = new LinkedHashMap<>(0);

  private final List<Map.Entry<WrittenEntity, MappedAttribute>> rewritten = new ArrayList<>(0);

  /** It must see the rows before they are changed. */
  UntrackedCollections(WriteGraph graph) {
    this.graph = graph;
    mapping = graph.mapping;
    JpaProvider provider = graph.context.provider;
    for (WrittenEntity node : graph.saved) {
      Snapshot wanted = node.isManaged() ? node.mine : node.changeSet;
      if (wanted == null
          || node.base == null
          || !node.type.hasCollections
          || node.type.state.stream()
              .noneMatch(each -> (each.plural || each.holdsCollection()) && wanted.has(each))) {
        continue;
      }
      Snapshot before = node.isManaged() ? node.base : Snapshot.ofRow(mapping, node.row(), wanted);
      if (!provider.storesMovedEntries()) {
        findNewMapKeys(node, before, wanted);
      }
      if (!provider.storesRepeatedValues()) {
        findRepeatedValues(node, before, wanted);
      }
      if (!provider.tracksCollectionsInEmbeddables()) {
        announced.put(
            node,
            before.only(node.type, attribute -> !attribute.plural && attribute.holdsCollection()));
      }
    }
    announced.values().removeIf(Snapshot::isBlank);
  }

  private void findNewMapKeys(WrittenEntity node, Snapshot before, Snapshot wanted) {
    for (MappedAttribute map : node.type.state) {
      if (map.kind == MappedAttribute.Kind.BASIC
          || map.isInverse()
          || map.property.annotation(jakarta.persistence.MapKey.class) != null
          || !graph.comparison.movesEntries(map, before, wanted)) {
        continue;
      }
      if (map.association.orphanRemoval()) {
        throw new FormException(
            "An entity has another key in %s.%s, which this JPA provider would not store. Put a new entity under that key, or make the key an attribute of the entity with @MapKey."
                .formatted(node.type.entityName, map.name));
      }
      rewritten.add(Map.entry(node, map));
    }
  }

  private void findRepeatedValues(WrittenEntity node, Snapshot before, Snapshot wanted) {
    for (MappedAttribute list : node.type.state) {
      if (list.ordered
          && list.kind == MappedAttribute.Kind.BASIC
          && before.repeatsElement(list)
          && graph.comparison.changes(node.type, before, wanted).has(list)) {
        rewritten.add(Map.entry(node, list));
      }
    }
  }

  /** Writes those maps and lists anew. */
  void rewrite() {
    SnapshotWriter writer = SnapshotWriter.copying(graph.comparison, entity -> entity);
    for (Map.Entry<WrittenEntity, MappedAttribute> each : rewritten) {
      Object row = each.getKey().row();
      Snapshot wanted = Snapshot.of(mapping, row);
      Object container = each.getValue().property.get(row);
      if (container instanceof Map<?, ?> map) {
        map.clear();
      } else if (container instanceof Collection<?> all) {
        all.clear();
      }
      graph.context.flush();
      writer.write(row, wanted, each.getValue()::equals);
      graph.context.flush();
    }
  }

  /** Tells the provider what has changed since the last flush. */
  void announce() {
    SnapshotWriter maker = SnapshotWriter.copying(graph.comparison, entity -> entity);
    announced.replaceAll(
        (node, before) -> {
          Snapshot now = Snapshot.of(mapping, node.row()).only(node.type, before::has);
          Snapshot changes = graph.comparison.changes(node.type, before, now);
          for (MappedAttribute attribute : node.type.state) {
            Object old =
                changes.has(attribute)
                    ? oldEmbeddable(maker, attribute, before.completedBy(node.type, now), now)
                    : null;
            Object embeddable = old == null ? null : attribute.property.get(node.row());
            if (old != null && embeddable != null) {
              graph.context.provider.announceChange(node.row(), attribute.name, old, embeddable);
            }
          }
          return now;
        });
  }

  /** The provider writes no collection of an embeddable that takes the place of null. */
  private static @Nullable Object oldEmbeddable(
      SnapshotWriter maker, MappedAttribute attribute, Snapshot before, Snapshot now) {
    Object old = maker.valueOf(attribute, before.get(attribute));
    return old != null ? old : maker.embeddableOf(attribute, before.orEmpty(attribute, now));
  }
}
