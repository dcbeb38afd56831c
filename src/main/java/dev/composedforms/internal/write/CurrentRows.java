package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.RowReader;
import dev.composedforms.internal.jpa.StaleRowException;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows that a write changes or deletes, and stops if a rival has got there first. A row
 * with no version is locked, so that none can until the transaction ends.
 */
final class CurrentRows {
  private final WriteGraph graph;
  private final JpaContext context;
  private final UnitMapping mapping;
  private final ChangeSets changeSets;
  private final RowReader reader;

  CurrentRows(WriteGraph graph, ChangeSets changeSets) {
    this.graph = graph;
    this.changeSets = changeSets;
    context = graph.context;
    mapping = graph.mapping;
    reader = new RowReader(context);
  }

  private WrittenEntity nodeOf(Object entity) {
    return Objects.requireNonNull(graph.find(entity));
  }

  static StaleRowException stale(UnitMapping mapping, Object entity) {
    Optional.ofNullable(mapping.key(entity))
        .ifPresent(mapping::evict); // or loading it again could give the same old state
    return new StaleRowException(entity);
  }

  /** It reads the rows of these entities too, though they have not changed. */
  void read(List<WrittenEntity> also) {
    Map<IdentityKey, Snapshot> needed = new LinkedHashMap<>();
    List<Object> unchanged = new ArrayList<>(0);
    Set<WrittenEntity> referenced = referencedByJpa();
    referenced.addAll(loadedAnyway());
    referenced.addAll(also);
    for (WrittenEntity node : graph.saved) {
      Snapshot changes = node.isDetached() ? node.changes : null;
      if (changes != null && (!changes.isBlank() || referenced.contains(node))) {
        needed.put(new IdentityKey(node.entity), changes);
      } else if (changes != null && isChecked(node)) {
        unchanged.add(node.entity);
      }
    }
    for (WrittenEntity node : graph.deleted) {
      if (node.isDetached()) {
        needed.put(new IdentityKey(node.entity), ChangeSets.guardedFromDeletion(node));
      }
    }
    List<Object> wanted = new ArrayList<>(needed.size());
    for (IdentityKey each : needed.keySet()) {
      wanted.add(each.object());
    }
    Set<RowKey> callers = wanted.isEmpty() ? Set.of() : context.managedByKey().keySet();
    ManagedRowRefresh refresh = new ManagedRowRefresh(graph, changeSets);
    refresh.ofChangedEntities();
    reader
        .byType(wanted)
        .forEach(
            (type, alike) -> {
              BiPredicate<Object, MappedAttribute> isChanged =
                  (entity, attribute) -> {
                    Snapshot changes = needed.get(new IdentityKey(entity));
                    return changes != null && changes.has(attribute);
                  };
              if (type.version == null) {
                List<Object> locked = new ArrayList<>(alike);
                locked.removeIf(entity -> !needsLock(entity, needed.get(new IdentityKey(entity))));
                lock(type, locked, refresh);
                locked.forEach(
                    entity -> nodeOf(entity).rowIsFresh = !callers.contains(mapping.key(entity)));
                reader.readCollectionsLocked(type, alike, isChanged);
              }
              reader.read(type, alike, isChanged);
            });
    wanted.forEach(entity -> accept(nodeOf(entity), reader.rowOf(entity)));
    needed.forEach((entity, changes) -> loadArrays(nodeOf(entity.object()), changes));
    reader.byType(unchanged).forEach(this::check);
    if (!wanted.isEmpty()) {
      adoptIncidentalRows();
    }
  }

  /**
   * When an enhanced reference of Hibernate's is loaded, its arrays stay as the constructor made
   * them.
   */
  private void loadArrays(WrittenEntity node, Snapshot changes) {
    Object row = node.row;
    if (row != null
        && node.type.woven
        && node.type.state.stream()
            .anyMatch(
                each ->
                    each.plural
                        && each.containerType.isArray()
                        && changes.has(each)
                        && Containers.elements(each.property.get(row)).isEmpty()
                        && node.base != null
                        && graph
                            .comparison
                            .changes(node.type, node.base, Snapshot.ofRow(mapping, row, changes))
                            .has(each))) {
      context.flush(); // the refresh would drop what the caller has changed
      context.em.refresh(row);
    }
  }

  /** The parents of new and managed entities, whose listeners may well look at them. */
  private Set<WrittenEntity> referencedByJpa() {
    Set<WrittenEntity> referenced = new HashSet<>();
    for (WrittenEntity node : graph.saved) {
      for (UnitMapping.Link link :
          node.isDetached() ? List.<UnitMapping.Link>of() : mapping.links(node.entity)) {
        link.targets().stream()
            .filter(Objects::nonNull)
            .map(graph::findRow)
            .filter(Objects::nonNull)
            .filter(target -> target.tracked.origin() != TrackedEntity.Origin.REFERENCE)
            .forEach(referenced::add);
      }
    }
    return referenced;
  }

  /** The eager parents of changed entities. Reading one first spares the query for its version. */
  private List<WrittenEntity> loadedAnyway() {
    List<WrittenEntity> parents = new ArrayList<>(0);
    BiConsumer<MappedAttribute, Object> note =
        (link, target) -> {
          WrittenEntity parent =
              link.isForeignKey() && link.association.eager() ? graph.findRow(target) : null;
          if (parent != null && isChecked(parent)) {
            parents.add(parent);
          }
        };
    graph.forEachSaved(
        node -> node.isDetached() && !node.changes.isBlank(),
        node -> mapping.forEachTarget(node.entity, node.type, note));
    return parents;
  }

  /** Of what the form has loaded itself and not changed, only the first entity is looked at. */
  private boolean isChecked(WrittenEntity node) {
    return !graph.plan.followUp
        && (node.entity == graph.plan.first
            || node.tracked.origin() == TrackedEntity.Origin.HANDED_IN)
        && node.reason != WrittenEntity.Reason.OTHER_SIDE
        && graph.findRow(node.entity) == node;
  }

  /** With no baseline a rival's change cannot be told, and the last save wins. */
  private boolean needsLock(Object entity, @Nullable Snapshot changes) {
    return changes != null && !changes.isBlank() && nodeOf(entity).hasStoredBaseline();
  }

  private void lock(MappedType type, List<Object> entities, ManagedRowRefresh refresh) {
    if (entities.isEmpty()) {
      return;
    }
    // A query gives back what the context has already, however old that is.
    Map<RowKey, Object> present = context.managedByKey();
    List<Object> absent = new ArrayList<>();
    IdentityHashMap<Object, Object> objects = new IdentityHashMap<>(0);
    for (Object entity : entities) {
      Object object = present.get(mapping.key(entity));
      if (object == null) {
        absent.add(entity);
      } else {
        objects.put(entity, object);
      }
    }
    if (!absent.isEmpty()) {
      reader.readLocked(type, absent);
    }
    if (objects.isEmpty()) {
      return;
    }
    Map<IdentityKey, Snapshot> columns =
        refresh.of(type, List.copyOf(IdentityKey.setOf(objects.values())));
    objects.forEach(
        (entity, object) ->
            nodeOf(entity).columns = columns.getOrDefault(new IdentityKey(object), Snapshot.BLANK));
  }

  private void accept(WrittenEntity node, @Nullable Object row) {
    if (row == null
        && node.reason != WrittenEntity.Reason.MEMBER
        && (graph.isDeleted(node.entity) || node.reason == WrittenEntity.Reason.OTHER_SIDE)) {
      return; // a rival has removed it too
    } else if (row == null) {
      throw stale(mapping, node.entity);
    } else if (BasicValues.same(mapping.version(row), mapping.version(node.entity))) {
      graph.setRow(node, row);
    } else if (node.reason == WrittenEntity.Reason.CASCADE
        && graph.findRow(node.entity) != node
        && (node.base == null || node.changes.isBlank())) {
      node.changes = Snapshot.BLANK;
      node.mine = null; // an outdated second object for a row, which is only brought up to date
      graph.setRow(node, row);
    } else {
      throw stale(mapping, node.entity);
    }
  }

  /** Compares versions, and sees that the rows are there, without loading them. */
  private void check(MappedType type, List<Object> entities) {
    List<Object> unread = new ArrayList<>();
    for (Object entity : entities) {
      Object row = reader.rowOf(entity);
      if (row != null) {
        accept(nodeOf(entity), row);
      } else {
        unread.add(entity);
      }
    }
    List<Object> outdated = reader.outdated(type, unread);
    if (!outdated.isEmpty()) {
      throw stale(mapping, outdated.get(0));
    }
  }

  /** The flush may write a row that came along with another, and its object must learn of that. */
  private void adoptIncidentalRows() {
    Map<RowKey, Object> present = null;
    for (WrittenEntity node : graph.saved) {
      if (node.row == null && (node.type.version != null || graph.findRow(node.entity) != node)) {
        present = present != null ? present : context.managedByKey();
        Object row = present.get(node.key != null ? node.key : mapping.key(node.entity));
        WrittenEntity main = row == null ? null : graph.findRow(node.entity);
        if (row != null
            && ((main != node && main != null && main.row == row)
                || BasicValues.same(mapping.version(row), mapping.version(node.entity)))) {
          graph.setRow(node, row);
        }
      }
    }
  }
}
