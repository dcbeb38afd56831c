package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Cascades;
import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.write.WrittenEntity.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entities of one write: the members, what their cascades reach, and their orphans. */
final class WriteGraph {
  final WritePlan plan;
  final JpaContext context;
  final UnitMapping mapping;
  final TrackedEntities tracked;
  final SnapshotComparison comparison;
  final EntityUndo undo;
  final MergedColumns merged = new MergedColumns();
  final Set<WrittenEntity> saved;
  final Set<WrittenEntity> deleted = new LinkedHashSet<>(0);

  private final IdentityHashMap<Object, WrittenEntity> byObject;
  private final Map<Object, WrittenEntity> byRow;
  private final Set<Object> deletedRows = new HashSet<>(0);
  private final IdentityHashMap<Object, Object> callers = new IdentityHashMap<>(0);

  WriteGraph(WritePlan plan, EntityUndo undo) {
    this.undo = undo;
    this.plan = plan;
    context = plan.context;
    mapping = context.mapping;
    tracked = plan.tracked;
    comparison = new SnapshotComparison(mapping, tracked);
    saved = new LinkedHashSet<>(2 * plan.saved.size());
    byObject = new IdentityHashMap<>(plan.saved.size());
    byRow = new HashMap<>(2 * plan.saved.size());
    add(plan.deleted, Reason.MEMBER).forEach(this::delete);
    add(plan.deletedIfPresent, Reason.ORPHAN).forEach(this::delete);
    saved.addAll(add(plan.saved, Reason.MEMBER));
    saved.addAll(add(reachedByCascades(), Reason.CASCADE));
  }

  /** A member that has no link leads nowhere, and is walked only to count as handed in. */
  private List<Object> reachedByCascades() {
    List<Object> holders = new ArrayList<>();
    for (WrittenEntity node : saved) {
      if (!node.type.links.isEmpty() || node.tracked.baseline() == null) {
        holders.add(node.entity);
      }
    }
    List<Object> reached = new ArrayList<>(0);
    for (TrackedEntity entry :
        Cascades.reach(
            tracked,
            context,
            holders,
            Cascades.Extent.WRITTEN,
            entity ->
                byObject.containsKey(entity)
                    || isDeleted(entity)
                    || plan.leftOut.contains(entity))) {
      if (!byObject.containsKey(entry.entity)) {
        reached.add(entry.entity);
      }
    }
    return reached;
  }

  /** Classifies those of the entities that the graph does not have yet. */
  List<WrittenEntity> add(List<Object> entities, Reason reason) {
    if (entities.isEmpty()) {
      return List.of();
    }
    List<WrittenEntity> added = new ArrayList<>(entities.size());
    tracked.settle(context, entities);
    Predicate<Object> managed = context.managedNow();
    for (Object entity : entities) {
      if (!byObject.containsKey(entity)) {
        WrittenEntity node =
            new WrittenEntity(mapping, tracked.of(mapping, entity), managed.test(entity), reason);
        node.tracked.knownDetached = false;
        byObject.put(entity, node);
        if (!node.isNew()) {
          // The key spares working out the identity again, which it is for all but a proxy.
          boolean hasKey = node.key != null && entity.getClass() == node.type.type;
          byRow.putIfAbsent(hasKey ? node.key : comparison.identity(entity), node);
        }
        added.add(node);
      }
    }
    return added;
  }

  /** Whether the write is of new entities alone, and so has no row to read, compare or merge. */
  boolean onlyInserts() {
    for (WrittenEntity node : saved) {
      if (!node.isNew()) {
        return false;
      }
    }
    return deleted.isEmpty();
  }

  boolean hasManaged() {
    for (WrittenEntity node : saved) {
      if (node.isManaged()) {
        return true;
      }
    }
    return false;
  }

  void forEachSaved(Predicate<WrittenEntity> wanted, Consumer<WrittenEntity> action) {
    for (WrittenEntity node : saved) {
      if (wanted.test(node)) {
        action.accept(node);
      }
    }
  }

  void delete(WrittenEntity node) {
    saved.remove(node);
    deleted.add(node);
    deletedRows.add(comparison.identity(node.entity));
  }

  void setRow(WrittenEntity node, Object row) {
    undo.remember(mapping, node.entity); // it will be given what the row holds
    node.row = row;
    callers.putIfAbsent(row, node.entity);
    if (isDeleted(node.entity)) {
      deletedRows.add(comparison.identity(row)); // the database may spell the id in another way
    }
  }

  /** The entry for that very object; null if the write does not have it. */
  @Nullable WrittenEntity find(Object entity) {
    WrittenEntity node = byObject.get(entity);
    return node != null ? node : byObject.get(mapping.unproxy(entity));
  }

  /** The entry for that object, else for another object of its row. */
  @Nullable WrittenEntity findRow(Object entity) {
    WrittenEntity node = find(callers(entity));
    return node != null ? node : byRow.get(comparison.identity(entity));
  }

  boolean isNew(Object entity) {
    WrittenEntity node = find(entity);
    return node != null && node.isNew();
  }

  /** Whether the object, or another for the same row, is to be deleted. */
  boolean isDeleted(Object entity) {
    return !deletedRows.isEmpty() && deletedRows.contains(comparison.identity(entity));
  }

  /** Whether the object is left out, and has no row that others could refer to. */
  boolean isWithheld(Object entity) {
    return plan.leftOut.contains(entity) && !hasRow(entity);
  }

  /** Whether the object has a row, or gets one in this write. */
  boolean hasRow(Object entity) {
    return find(entity) != null
        || !tracked.isUnsaved(mapping, mapping.unproxy(entity))
        || context.em.contains(entity);
  }

  /** The object that the persistence context is to have in place of this one. */
  Object managed(Object entity) {
    WrittenEntity node = findRow(entity);
    if (node != null && node.row != null) {
      return node.isManaged() && node.entity == mapping.unproxy(entity) ? entity : node.row;
    }
    Object id =
        context.em.contains(entity) || tracked.isUnsaved(mapping, mapping.unproxy(entity))
            ? null
            : mapping.id(entity);
    return id == null
        ? entity
        : context.provider.reference(context.em, mapping.typeOf(entity).type, id);
  }

  /** The caller's object for one that the persistence context has. */
  Object callers(Object managed) {
    return callers.getOrDefault(managed, managed);
  }

  /** Whether the write takes anything out of the entity's associations. */
  boolean unlinksFrom(WrittenEntity node) {
    boolean[] found = {false};
    if (!deletedRows.isEmpty()) {
      mapping.forEachTarget(
          node.entity, node.type, (link, target) -> found[0] |= isDeleted(target));
    }
    return found[0];
  }

  /** The stored entities that go: those that it deletes, and the orphans that the provider does. */
  List<Object> leaving() {
    return Stream.concat(
            deleted.stream(),
            byObject.values().stream().filter(node -> node.reason == Reason.ORPHAN))
        .filter(node -> !node.isNew())
        .distinct()
        .map(node -> node.entity)
        .toList();
  }

  /** What the saved entities refer to now, but which is none of them: the write did not take it. */
  List<Object> outsiders() {
    List<Object> outsiders = new ArrayList<>(0);
    BiConsumer<MappedAttribute, Object> note =
        (link, target) -> {
          if (find(target) == null) {
            outsiders.add(target);
          }
        };
    for (WrittenEntity node : saved) {
      mapping.forEachTarget(node.entity, node.type, note);
    }
    return outsiders;
  }
}
