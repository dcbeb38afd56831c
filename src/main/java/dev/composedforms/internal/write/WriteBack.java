package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.AlteredValues;
import dev.composedforms.internal.baseline.EntityState;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.baseline.TransientFields;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.managed.ManagedBaselines;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/** Tells the caller's objects, the baseline and the shared cache what a write did. */
final class WriteBack {
  private final WriteGraph graph;
  private final UnitMapping mapping;
  private final TransactionHooks hooks;
  private final SnapshotWriter writer;

  WriteBack(WriteGraph graph, TransactionHooks hooks) {
    this.graph = graph;
    this.hooks = hooks;
    mapping = graph.mapping;
    writer = SnapshotWriter.copying(graph.comparison, this::callers);
  }

  void run() {
    Object first = graph.plan.first;
    boolean loaded =
        first == null
            ? graph.saved.stream()
                .anyMatch(node -> node.tracked.origin() == TrackedEntity.Origin.LOADED)
            : graph.tracked.of(first).origin() == TrackedEntity.Origin.LOADED;
    List<TrackedEntity> managed = new ArrayList<>();
    Map<TrackedEntity, Snapshot> uncertain = new LinkedHashMap<>(0);
    for (WrittenEntity node : graph.saved) {
      TrackedEntity entry = node.tracked;
      if (node.row == null || (!node.isNew() && entry.state() == EntityState.DELETED)) {
        continue;
      }
      graph.tracked.undoAtRollback(entry, hooks);
      entry.setState(EntityState.STORED);
      if (node.isDetached()) {
        copyBack(node, entry);
      } else {
        entry.takeCurrent(TrackedEntity.Source.MANAGED);
        node.written = entry.baseline();
        TransientFields.takeAnew(entry);
        managed.add(entry);
      }
      Snapshot written = mayBeAltered(node);
      if (!written.isBlank()) {
        uncertain.put(entry, written);
      }
      if (node.isNew() && loaded) {
        entry.setOrigin(TrackedEntity.Origin.LOADED);
      }
    }
    new ManagedBaselines(graph.tracked, graph.context).renewAtCommit(managed, hooks);
    AlteredValues.readBack(graph.tracked, graph.context, uncertain);
    evictParents();
  }

  /** The values that the write has stored, and that the database may give back otherwise. */
  private Snapshot mayBeAltered(WrittenEntity node) {
    Snapshot base = Objects.requireNonNullElse(node.base, Snapshot.BLANK);
    Snapshot now = Objects.requireNonNullElse(node.tracked.baseline(), Snapshot.BLANK);
    return (node.isDetached() && node.changeSet == null) || !AlteredValues.mayOccurIn(node.type)
        ? Snapshot.BLANK
        : now.only(
            node.type,
            attribute ->
                !node.type.isKey(attribute)
                    && !(base.has(attribute)
                        && graph.comparison.same(
                            attribute, base.get(attribute), now.get(attribute)))
                    && AlteredValues.mayBeAltered(node.type, attribute, now));
  }

  private Object callers(Object managed) {
    WrittenEntity node = graph.findRow(managed);
    return node != null
        ? node.entity
        : graph.context.manages(managed) ? graph.context.real(managed) : managed;
  }

  /**
   * The object gets what listeners and rivals have put in its row, and that becomes its baseline.
   */
  private void copyBack(WrittenEntity node, TrackedEntity entry) {
    MappedType type = node.type;
    Snapshot base = entry.baseline();
    if (node.reason == WrittenEntity.Reason.OTHER_SIDE && base != null && node.mine != null) {
      copyVersion(node);
      Snapshot now =
          Snapshot.of(mapping, node.entity).only(type, attribute -> attribute.equals(type.version));
      entry.take(
          base.overlay(type, node.mine).overlay(type, now),
          node.hasStoredBaseline() ? TrackedEntity.Source.STORED : TrackedEntity.Source.SEEN);
      return;
    }
    Snapshot mine =
        node.mine == null || node.mine.isBlank() ? ChangeSets.writable(graph, node) : node.mine;
    Snapshot written = Snapshot.ofColumnsOfRow(type, node.row(), mine);
    writer.write(node.entity, written, attribute -> true);
    copyVersion(node);
    entry.take(
        ChangeSets.writable(graph, node)
            .completedBy(type, Objects.requireNonNullElse(node.base, written)),
        TrackedEntity.Source.STORED);
    if (type.version != null) {
      hooks.onCommit(() -> catchUpWithCommit(node, entry, written));
    }
  }

  private void copyVersion(WrittenEntity node) {
    if (node.type.version != null) {
      node.type.version.property.set(node.entity, BasicValues.copy(mapping.version(node.row())));
    }
  }

  /**
   * The transaction may write the row again. Hibernate does at each flush for a value that has no
   * {@code equals}. That is no rival's write, so the object takes it over with its version.
   */
  private void catchUpWithCommit(WrittenEntity node, TrackedEntity entry, Snapshot written) {
    MappedType type = node.type;
    Snapshot base = entry.baseline();
    if (base != null
        && node.hasStoredBaseline()
        && !BasicValues.same(mapping.version(node.row()), mapping.version(node.entity))) {
      Snapshot stored =
          Snapshot.of(mapping, node.row())
              .withoutCollections(type)
              .only(type, written::has)
              .relinked(type, (link, target) -> graph.callers(target));
      Snapshot mine = graph.comparison.merge(type, base, Snapshot.of(mapping, node.entity), stored);
      SnapshotWriter.copying(graph.comparison, graph::callers)
          .write(node.entity, stored.overlay(type, mine), stored::has);
      copyVersion(node);
      Snapshot moved = graph.comparison.merge(type, base, stored, base);
      entry.take(
          base.overlay(type, moved)
              .overlay(type, stored.only(type, attribute -> attribute.equals(type.version))),
          TrackedEntity.Source.STORED);
    }
  }

  /**
   * EclipseLink's shared cache would go on listing a deleted or moved child, or miss a new one. It
   * can do so for an ordered list too, where the write took more than one flush.
   */
  private void evictParents() {
    Set<RowKey> rows = new HashSet<>();
    boolean evictsAll = false;
    for (WrittenEntity node : graph.saved) {
      evictsAll = evictsAll || mayUpsetTheCache(node);
    }
    for (Set<WrittenEntity> nodes : List.of(graph.saved, graph.deleted)) {
      for (WrittenEntity node : nodes) {
        if (evictsAll && !node.isNew()) {
          addKey(node.entity, rows);
        }
        if (node.row != null && !node.type.links.isEmpty()) {
          addParents(node, rows);
        }
      }
    }
    if (!rows.isEmpty()) {
      hooks.onCommit(() -> rows.forEach(mapping::evict));
    }
  }

  private void addParents(WrittenEntity node, Set<RowKey> rows) {
    BiConsumer<MappedAttribute, Object> add =
        (link, parent) -> {
          if (link.isForeignKey() && mayList(parent, node.entity)) {
            addKey(parent, rows);
          }
        };
    Snapshot changeSet = node.changeSet;
    if (changeSet != null && node.base != null) {
      changeSet.forEachLink(node.type, add);
      node.base
          .only(node.type, link -> node.type.links.contains(link) && changeSet.has(link))
          .forEachLink(node.type, add);
    } else if (node.isNew() || graph.deleted.contains(node)) {
      mapping.forEachTarget(node.row(), node.type, add);
    }
  }

  private boolean mayList(Object parent, Object child) {
    for (MappedAttribute back : mapping.typeOf(parent).links) {
      if (back.isInverse() && back.valueType.isInstance(child)) {
        return true;
      }
    }
    return false;
  }

  private void addKey(Object entity, Set<RowKey> rows) {
    RowKey key = mapping.key(entity);
    if (key != null) {
      rows.add(key);
    }
  }

  private static boolean mayUpsetTheCache(WrittenEntity node) {
    return !node.isNew()
        && node.type.hasCollections
        && node.type.state.stream()
            .anyMatch(
                each ->
                    (each.ordered
                            || each.holdsCollection()
                            || Map.class.isAssignableFrom(each.containerType))
                        && (node.isManaged() || node.changes.has(each)));
  }
}
