package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.EntityState;
import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.jpa.RowInUseException;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.transaction.TransactionHooks;
import jakarta.persistence.MapsId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deletes rows so that no cascade brings them back, children before parents. */
final class Deletions {
  private final WriteGraph graph;
  private final UnitMapping mapping;
  private final TransactionHooks hooks;
  private final EntityUndo undo;
  private final SnapshotWriter writer;
  private final ReparentedChildren reparented;
  private final List<WrittenEntity> first = new ArrayList<>(0);
  private final List<WrittenEntity> last = new ArrayList<>(0);
  private final List<Object> managedHolders = new ArrayList<>(0);

  /** Takes the deleted entities out of the caller's objects, and decides when each can go. */
  Deletions(WriteGraph graph, TransactionHooks hooks) {
    this.graph = graph;
    this.hooks = hooks;
    undo = graph.undo;
    mapping = graph.mapping;
    writer = SnapshotWriter.relinking(graph.comparison);
    reparented = new ReparentedChildren(graph);
    if (graph.deleted.isEmpty()) {
      return;
    }
    Predicate<WrittenEntity> stillReferenced = stillReferenced();
    for (WrittenEntity node : childrenFirst()) {
      if (!node.isNew() && node.row != null) {
        (stillReferenced.test(node) || reparented.holdUp(node) ? last : first).add(node);
      }
    }
    Set<Object> holders = IdentityKey.newSet();
    for (WrittenEntity node : graph.saved) {
      holders.add(node.entity);
      holders.add(node.row == null ? node.entity : node.row);
    }
    for (WrittenEntity node : graph.deleted) {
      holders.addAll(mapping.parents(node.entity));
      holders.addAll(node.row == null ? List.of() : mapping.parents(node.row));
    }
    for (Object holder : holders) {
      if (graph.context.em.contains(holder)) {
        managedHolders.add(holder);
      }
      if (!graph.isDeleted(holder) && graph.callers(holder) == holder) {
        unlinkFromCallers(holder);
      }
    }
  }

  /**
   * A row can go first unless a saved one points at it in the database, and is to point elsewhere.
   */
  private Predicate<WrittenEntity> stillReferenced() {
    Set<Object> rows = new HashSet<>();
    Set<Class<?>> types = new HashSet<>();
    for (WrittenEntity node : graph.saved) {
      if (node.isManaged()) {
        // What a managed entity pointed at is not always to be seen.
        mapping.links(node.entity).stream()
            .filter(link -> link.attribute().isForeignKey() && !graph.isDeleted(link.value()))
            .forEach(link -> types.add(link.attribute().valueType));
      } else if (node.changeSet != null) {
        Snapshot.ofRow(mapping, node.row(), node.changeSet)
            .forEachLink(
                node.type,
                (link, target) -> {
                  if (link.isForeignKey()) {
                    rows.add(graph.comparison.identity(target));
                  }
                });
      }
    }
    return node ->
        rows.contains(graph.comparison.identity(node.row()))
            || types.stream().anyMatch(type -> type.isInstance(node.entity));
  }

  private List<WrittenEntity> childrenFirst() {
    List<WrittenEntity> ordered = new ArrayList<>();
    Set<WrittenEntity> seen = new HashSet<>();
    graph.deleted.forEach(node -> addAfterParents(node, ordered, seen));
    Collections.reverse(ordered);
    return ordered;
  }

  private void addAfterParents(
      WrittenEntity node, List<WrittenEntity> ordered, Set<WrittenEntity> seen) {
    if (seen.add(node)) {
      for (UnitMapping.Link link : mapping.links(node.row == null ? node.entity : node.row)) {
        WrittenEntity parent =
            link.attribute().isForeignKey() && graph.isDeleted(link.value())
                ? graph.findRow(link.value())
                : null;
        if (parent != null && graph.deleted.contains(parent)) {
          addAfterParents(parent, ordered, seen);
        }
      }
      ordered.add(node);
    }
  }

  /**
   * It remembers each association, to restore it if the member is filled in and saved after all.
   */
  private void unlinkFromCallers(Object holder) {
    for (UnitMapping.Link link : mapping.links(holder)) {
      for (Object target : link.targets()) {
        if (target != null && graph.isDeleted(target)) {
          undo.remember(mapping, holder);
          WrittenEntity member = graph.find(target);
          if (member != null && graph.find(holder) != null && link.holder() == holder) {
            TrackedEntities.CutLink cut =
                new TrackedEntities.CutLink(holder, link.attribute().name, member.entity);
            graph.tracked.cutLinks().add(cut);
            hooks.onRollback(() -> graph.tracked.cutLinks().remove(cut));
          }
        }
      }
    }
    writer.relink(
        holder,
        (link, target) -> graph.isDeleted(target) && mayUnlink(holder, link) ? null : target);
  }

  /**
   * A row whose id is its parent's can only go with that, by the parent's cascade. And a foreign
   * key outside the form is not the form's to clear.
   */
  private boolean mayUnlink(Object holder, MappedAttribute link) {
    return !mapping.typeOf(holder).ids.contains(link)
        && link.property.annotation(MapsId.class) == null
        && (!link.isForeignKey() || graph.findRow(holder) != null);
  }

  /**
   * Runs the flushes. Where a managed entity outside the form still refers to a deleted one, the
   * provider refuses that or brings the row back, and the database is never asked.
   */
  void flushUnlessInUse(Runnable flushes) {
    Map<IdentityKey, WrittenEntity> referrers =
        referrers(target -> graph.isDeleted(target) ? graph.findRow(target) : null);
    RuntimeException failure = null;
    try {
      flushes.run();
    } catch (RuntimeException thrown) {
      if (!JpaProvider.isUnsavedReference(thrown)) {
        throw thrown;
      }
      // The cascades have loaded more rows, and those perhaps their referrers.
      IdentityHashMap<Object, WrittenEntity> taken = new IdentityHashMap<>();
      Stream.concat(first.stream(), last.stream())
          .forEach(node -> addCascade(node.row(), node, taken));
      referrers.putAll(referrers(target -> taken.get(mapping.unproxy(target))));
      failure = thrown;
    }
    for (Map.Entry<IdentityKey, WrittenEntity> each : referrers.entrySet()) {
      if (graph.context.manages(each.getKey().object())
          && (failure != null || graph.context.manages(each.getValue().row()))) {
        throw new RowInUseException(each.getValue().entity);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** The managed entities outside the form that refer to a row, each with the one it goes with. */
  private Map<IdentityKey, WrittenEntity> referrers(
      Function<Object, @Nullable WrittenEntity> goesWith) {
    Map<IdentityKey, WrittenEntity> referrers = new LinkedHashMap<>(0);
    for (Object each :
        graph.deleted.isEmpty()
            ? List.of()
            : graph.context.provider.managedEntities(graph.context.em)) {
      if (mapping.isEntity(each) && !mapping.isUninitialized(each) && graph.findRow(each) == null) {
        mapping.forEachTarget(
            each,
            mapping.typeOf(each),
            (link, target) -> {
              WrittenEntity node = link.isForeignKey() ? goesWith.apply(target) : null;
              if (node != null && node.row != null) {
                referrers.put(new IdentityKey(each), node);
              }
            });
      }
    }
    return referrers;
  }

  private void addCascade(
      Object row, WrittenEntity node, IdentityHashMap<Object, WrittenEntity> taken) {
    if (!mapping.isUninitialized(row) && taken.putIfAbsent(row, node) == null) {
      for (UnitMapping.Link link : mapping.links(row)) {
        if (link.association().cascadesRemove()) {
          Stream.concat(
                  link.targets().stream(),
                  graph.context.provider.elementsWhenLoaded(link.value()).stream())
              .filter(Objects::nonNull)
              .forEach(target -> addCascade(mapping.unproxy(target), node, taken));
        }
      }
    }
  }

  /** The entities that can go before anything is written. */
  List<WrittenEntity> first() {
    return first;
  }

  /** The entities that go once those that referred to them are written. */
  List<WrittenEntity> last() {
    return last;
  }

  /** Whether the last ones need no flush of their own: providers delete after they update. */
  boolean canGoWithUpdates() {
    return last.isEmpty() || last.stream().noneMatch(reparented::holdUp);
  }

  /** The loaded, inverse collections of managed entities that may have held a deleted one. */
  List<Object> holdingCollections() {
    return managedHolders.stream()
        .flatMap(holder -> mapping.links(holder).stream())
        .filter(link -> link.attribute().plural && link.attribute().isInverse())
        .map(UnitMapping.Link::value)
        .toList();
  }

  void remove(List<WrittenEntity> nodes) {
    nodes.forEach(reparented::catchUp);
    Set<Object> rows = IdentityKey.newSet();
    nodes.forEach(node -> rows.add(node.row()));
    for (Object holder : managedHolders) {
      boolean goesLater = graph.isDeleted(holder);
      if (!rows.contains(holder) && graph.context.em.contains(holder)) {
        if (goesLater && graph.callers(holder) == holder) {
          undo.remember(mapping, holder);
        }
        writer.relink(
            holder,
            (link, target) ->
                rows.contains(mapping.unproxy(target))
                        && mayUnlink(holder, link)
                        && (!goesLater || link.isInverse() || link.plural)
                    ? null
                    : target);
      }
    }
    for (WrittenEntity node : nodes) {
      if (graph.context.em.contains(node.row())) { // a cascade may have removed it already
        restoreClearedKeys(node);
        graph.context.em.remove(node.row());
      }
    }
  }

  /**
   * EclipseLink updates a row before it deletes it. That fails where a parent's method has cleared
   * the child's reference, and the column is NOT NULL.
   */
  private void restoreClearedKeys(WrittenEntity node) {
    if (node.isManaged() && graph.context.provider.updatesBeforeDelete()) {
      writer.write(
          node.entity,
          Snapshot.asLoaded(graph.context, node.entity)
              .relinked(
                  node.type, (link, parent) -> graph.context.em.contains(parent) ? parent : null),
          attribute -> attribute.isForeignKey() && mapping.read(node.entity, attribute) == null);
    }
  }

  /** Notes which objects have no row any more. What a cascade took along is new again too. */
  void noteDeleted() {
    for (WrittenEntity node : graph.deleted) {
      if (!node.isNew()) {
        noteDeleted(node.entity);
      }
    }
  }

  private void noteDeleted(Object entity) {
    if (graph.tracked.stateOf(mapping, entity) != EntityState.DELETED) {
      TrackedEntity entry = graph.tracked.of(mapping, entity);
      graph.tracked.undoAtRollback(entry, hooks);
      entry.setState(EntityState.DELETED);
      entry.takeCurrent(TrackedEntity.Source.UNSAVED);
      for (UnitMapping.Link link : mapping.links(entity)) {
        for (Object target : link.association().cascadesRemove() ? link.targets() : List.of()) {
          WrittenEntity saved = target == null ? null : graph.findRow(target);
          if (target != null
              && !mapping.isUninitialized(target)
              && (saved == null || (saved.row != null && !graph.context.em.contains(saved.row)))) {
            noteDeleted(mapping.unproxy(target));
          }
        }
      }
    }
  }
}
