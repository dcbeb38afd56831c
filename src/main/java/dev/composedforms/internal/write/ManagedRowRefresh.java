package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.AlteredValues;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.baseline.StoredRows;
import dev.composedforms.internal.baseline.ThreeWayMerge;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.RowReader;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Types;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows again that the persistence context has had for a while, with a lock if they have no
 * version or the database would give an old snapshot, and gives their objects what a rival has
 * stored since. Hibernate would otherwise write the old values back.
 */
final class ManagedRowRefresh {
  private final WriteGraph graph;
  private final JpaContext context;
  private final UnitMapping mapping;
  private final ChangeSets changeSets;

  ManagedRowRefresh(WriteGraph graph, ChangeSets changeSets) {
    this.graph = graph;
    this.changeSets = changeSets;
    context = graph.context;
    mapping = graph.mapping;
  }

  /** For the caller's own managed entities, as far as the flush will update or delete them. */
  void ofChangedEntities() {
    List<Object> changed = new ArrayList<>(0);
    for (WrittenEntity node : graph.plan.followUp ? Set.<WrittenEntity>of() : graph.saved) {
      if (node.isManaged() && node.mine != null && isChanged(node, node.mine)) {
        changed.add(node.entity);
      }
    }
    boolean unflushed =
        !changed.isEmpty()
            && !context.provider.mayHaveFlushed(context.em); // a lock may look like a flush
    List<Object> due = new ArrayList<>(changed);
    for (WrittenEntity node : graph.deleted) {
      if (node.isManaged() && node.type.version == null && mapping.id(node.entity) != null) {
        due.add(node.entity);
      }
    }
    if (!due.isEmpty()) {
      new RowReader(context).byType(due).forEach(this::of);
    }
    if (unflushed) {
      checkCollections(changed);
    }
  }

  private boolean isChanged(WrittenEntity node, Snapshot mine) {
    Snapshot loaded = Snapshot.asLoaded(context, node.entity);
    return !loaded.isBlank()
        && (graph.comparison.differ(node.type, loaded, mine)
            || (node.base != null && graph.comparison.differ(node.type, node.base, mine)));
  }

  /**
   * A collection that the provider writes anew as a whole gets the rival's elements first. A list
   * with positions cannot be given those, so it stops if a rival has changed one too. It also stops
   * where the provider would insert an element that a rival has just added.
   */
  private void checkCollections(List<Object> changed) {
    List<TrackedEntity> due = new ArrayList<>(0);
    for (Object entity : changed) {
      WrittenEntity node = Objects.requireNonNull(graph.find(entity));
      if (node.base != null && !collectionsAtRisk(node).isBlank()) {
        due.add(node.tracked);
      }
    }

    new StoredRows(graph.tracked, context, due)
        .read(due, true)
        .forEach(
            (entity, stored) -> {
              WrittenEntity node = Objects.requireNonNull(graph.find(entity.object()));
              Snapshot atRisk = collectionsAtRisk(node);
              Snapshot mine =
                  atRisk.only(
                      node.type,
                      attribute -> atRisk.has(attribute) && isRewritten(node, attribute));
              if (graph.comparison.gainsWhatItHas(
                  node.type,
                  Objects.requireNonNull(node.base),
                  atRisk.only(node.type, attribute -> !mine.has(attribute)),
                  stored)) {
                throw CurrentRows.stale(mapping, node.entity);
              }

              Snapshot base = Objects.requireNonNull(node.base).only(node.type, mine::has);
              ThreeWayMerge.Result merged =
                  ThreeWayMerge.of(graph.comparison, node.type, base, mine, stored);
              if (merged.conflict()
                  || graph.comparison.differ(
                      node.type, base.only(node.type, attribute -> attribute.ordered), stored)) {
                throw CurrentRows.stale(mapping, node.entity);
              }
              List<Object> emptied =
                  node.type.state.stream()
                      .filter(attribute -> mine.has(attribute) && !attribute.ordered)
                      .map(attribute -> attribute.property.get(node.entity))
                      .filter(Objects::nonNull)
                      .filter(container -> Containers.elements(container).isEmpty())
                      .toList();
              SnapshotWriter.copying(graph.comparison, graph::managed)
                  .write(node.entity, merged.values(), attribute -> !attribute.ordered);
              emptied.forEach(context.provider::noteStored);
            });
  }

  private Snapshot collectionsAtRisk(WrittenEntity node) {
    Snapshot changes = node.changes;
    return changes.only(
        node.type,
        attribute ->
            attribute.plural
                && changes.has(attribute)
                && !isGuardedByVersion(node, attribute)
                && (isRewritten(node, attribute) || gainsSharedElement(node, attribute)));
  }

  private boolean gainsSharedElement(WrittenEntity node, MappedAttribute attribute) {
    Snapshot mine =
        node.changes
            .only(node.type, attribute::equals)
            .relinked(node.type, (link, target) -> graph.isNew(target) ? null : target);
    return !attribute.isInverse()
        && graph.comparison.gainsWhatItHas(
            node.type, Objects.requireNonNull(node.base), mine, mine);
  }

  /** Enhanced, Hibernate raises no version for an array that is replaced. */
  private static boolean isGuardedByVersion(WrittenEntity node, MappedAttribute attribute) {
    return node.type.version != null
        && !attribute.isInverse()
        && !attribute.containerType.isArray();
  }

  private boolean isRewritten(WrittenEntity node, MappedAttribute attribute) {
    return attribute.ordered
        || (!attribute.isInverse()
            && context.provider.rewrites(context.em, attribute.property.get(node.entity)));
  }

  /**
   * It stops if a row is gone, or if a rival has changed a column that the object has changed too.
   * Returns what the columns hold.
   */
  Map<IdentityKey, Snapshot> of(MappedType type, List<Object> managed) {
    Map<IdentityKey, Snapshot> rows =
        storedColumns(
            context,
            type,
            managed,
            type.version == null || context.catalogue().readsSnapshots()
                ? LockModeType.PESSIMISTIC_WRITE
                : LockModeType.NONE);
    SnapshotWriter writer = SnapshotWriter.copying(graph.comparison, graph::managed);
    for (Object entity : managed) {
      Snapshot loaded = Snapshot.asLoaded(context, entity);
      WrittenEntity node = graph.findRow(entity);
      Snapshot row = rows.get(new IdentityKey(entity));
      if (row != null && node != null) {
        row = AlteredValues.withLoadDefaults(graph.tracked, context, node.tracked, loaded, row);
      }
      // The context does not say whether it has read a value or written it.
      Snapshot stored =
          row == null
              ? null
              : AlteredValues.undo(
                  graph.comparison, graph.tracked.find(entity), type, loaded, row, true);
      boolean goes = node != null && graph.deleted.contains(node);
      if (stored == null
          ? !loaded.isBlank()
              && !(goes && node != null && node.reason != WrittenEntity.Reason.MEMBER)
          : goes
              && graph.find(entity) != null
              && graph.comparison.differ(
                  type, loaded.only(type, attribute -> attribute.updatable), stored)) {
        throw CurrentRows.stale(mapping, entity);
      } else if (stored != null) {
        Snapshot now = Snapshot.of(mapping, entity);
        // Here the rival's changes are the ones to put on top, and the object is what they meet.
        Snapshot input = graph.find(entity) == null ? now : changeSets.input(entity);
        if (type.version == null
            && ThreeWayMerge.of(graph.comparison, type, loaded, input, stored).conflict()) {
          throw CurrentRows.stale(mapping, entity);
        }
        if (node != null && node.entity == entity && !goes && type.version == null) {
          graph.merged.add(graph.comparison, node.tracked, loaded, stored);
        }
        Snapshot mine = graph.comparison.merge(type, loaded, now, stored);
        writer.write(
            entity,
            stored.overlay(type, mine),
            attribute -> loaded.has(attribute) && stored.has(attribute));
      }
    }
    return rows;
  }

  /** What the database holds in the columns of some entities' own rows, for those that have one. */
  static Map<IdentityKey, Snapshot> storedColumns(
      JpaContext context, MappedType type, List<Object> entities, LockModeType lock) {
    List<MappedAttribute> attributes =
        type.state.stream()
            .filter(
                attribute ->
                    isColumn(context, attribute)
                        && entities.stream()
                            .allMatch(
                                entity ->
                                    context.mapping.read(entity, attribute)
                                        != UnitMapping.UNLOADED))
            .toList();
    List<List<MappedAttribute>> paths = context.mapping.columns(attributes).paths();
    Map<IdentityKey, Snapshot> rows = new HashMap<>();
    new RowReader(context)
        .columns(type, attributes, entities, lock)
        .forEach(
            (entity, values) -> {
              Map<List<MappedAttribute>, @Nullable Object> columns = new HashMap<>();
              for (int i = 0; i < paths.size(); i++) {
                List<MappedAttribute> path = paths.get(i);
                Object value = values.get(i);
                MappedAttribute link = path.size() > 1 ? path.get(path.size() - 2) : null;
                if (link != null && link.isForeignKey()) {
                  columns.put(
                      path.subList(0, path.size() - 1),
                      value == null
                          ? null
                          : context.provider.reference(context.em, link.valueType, value));
                } else if (value == null
                    || Types.boxed(path.get(path.size() - 1).valueType).isInstance(value)) {
                  columns.put(path, value);
                }
              }
              rows.put(new IdentityKey(entity), Snapshot.ofColumns(type, columns));
            });
    return rows;
  }

  private static boolean isColumn(JpaContext context, MappedAttribute attribute) {
    if (attribute.kind == MappedAttribute.Kind.ENTITY) {
      List<MappedAttribute> ids = context.mapping.type(attribute.valueType).ids;
      return attribute.isForeignKey()
          && ids.size() == 1
          && ids.get(0).kind == MappedAttribute.Kind.BASIC;
    }
    return !attribute.plural
        && (attribute.embedded == null
            || attribute.embedded.attributes.stream()
                .allMatch(inner -> inner.plural || isColumn(context, inner)));
  }
}
