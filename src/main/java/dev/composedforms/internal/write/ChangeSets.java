package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.AlteredValues;
import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.baseline.HandedInEntities;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.ThreeWayMerge;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.baseline.TransientFields;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what each stored entity has changed since its baseline, and merges that with its row. */
final class ChangeSets {
  private final WriteGraph graph;
  private final UnitMapping mapping;
  private final SnapshotComparison comparison;
  private final EntityUndo undo;

  ChangeSets(WriteGraph graph) {
    this.graph = graph;
    undo = graph.undo;
    mapping = graph.mapping;
    comparison = graph.comparison;
  }

  void findChanges() {
    graph.saved.forEach(this::findChanges);
  }

  /** It goes by the baseline where that is confirmed. Else the stored state is needed first. */
  void findChanges(WrittenEntity node) {
    if (node.isNew()) {
      return;
    }
    boolean confirmed = node.isDetached() && node.tracked.isConfirmed();
    if (confirmed && !node.tracked.isChanged(comparison) && !graph.unlinksFrom(node)) {
      node.mine = Snapshot.BLANK;
    } else {
      Snapshot now = node.tracked.current();
      undo.remember(mapping, node.entity, now);
      node.mine = node.writablePartOf(writable(graph, node, now));
    }
    compare(node, confirmed || node.isManaged() ? node.tracked.baseline() : null);
  }

  private void compare(WrittenEntity node, @Nullable Snapshot base) {
    Snapshot mine = Objects.requireNonNull(node.mine);
    node.base = base;
    node.changes =
        base == null || mine.isBlank() ? mine : comparison.changes(node.type, base, mine);
  }

  /** The entity's state, without the associations that no column can hold yet. */
  static Snapshot writable(WriteGraph graph, WrittenEntity node) {
    return writable(graph, node, node.tracked.current());
  }

  private static Snapshot writable(WriteGraph graph, WrittenEntity node, Snapshot now) {
    return now.relinked(
        node.type,
        (link, target) ->
            graph.isWithheld(target) || (link.isInverse() && !graph.hasRow(target))
                ? UnitMapping.UNLOADED
                : graph.isDeleted(target) ? null : target);
  }

  /** Where the form has not read an entity's row before, that row as it is now is the baseline. */
  void confirmWithRows() {
    HandedInEntities handedIn =
        new HandedInEntities(mapping, graph.tracked, graph.plan.memberTypes);
    for (WrittenEntity node : graph.saved) {
      if (node.isDetached() && node.base == null && node.mine != null && node.row != null) {
        Snapshot now = Snapshot.of(mapping, node.entity).only(node.type, node.mine::has);
        Snapshot row = Snapshot.ofRow(mapping, node.row, node.mine);
        if (node.tracked.source() == TrackedEntity.Source.UNCERTAIN
            && handedIn.isAmbiguous(node.tracked, row)) {
          throw CurrentRows.stale(mapping, node.entity);
        }
        compare(node, handedIn.baseline(node.tracked, now, row));
      }
    }
  }

  /** It stops at a column that a rival has changed too. A version has been compared already. */
  void mergeWithRows() {
    Map<IdentityKey, Snapshot> pending = new HashMap<>();
    List<WrittenEntity> changed = new ArrayList<>(graph.saved);
    changed.removeIf(
        node ->
            !node.isDetached() || node.row == null || node.base == null || node.changes.isBlank());
    // Of several objects for one row, the first member has the last word.
    Collections.reverse(changed);
    for (WrittenEntity node : changed) {
      Snapshot changes = node.changes;
      Snapshot base = Objects.requireNonNull(node.base);
      Snapshot theirs = theirs(node, base, changes);
      ThreeWayMerge.Result result = ThreeWayMerge.of(comparison, node.type, base, changes, theirs);
      if (result.conflict()
          && node.type.version == null
          && node.hasStoredBaseline()
          && inputCollides(node, base, theirs)) {
        throw CurrentRows.stale(mapping, node.entity);
      }
      IdentityKey row = new IdentityKey(node.row());
      Snapshot earlier = pending.get(row);
      Snapshot merged =
          earlier == null
              ? result.values()
              : comparison.merge(node.type, base, changes, theirs.overlay(node.type, earlier));
      pending.put(row, earlier == null ? merged : earlier.overlay(node.type, merged));
    }
    for (WrittenEntity node : graph.saved) {
      Snapshot merged =
          node.isDetached() && node.row != null ? pending.remove(new IdentityKey(node.row)) : null;
      node.changeSet =
          merged == null
              ? null
              : merged.relinked(
                  node.type, (link, target) -> graph.isDeleted(target) ? null : target);
    }
  }

  /** Stops if the rules do not hold for a rival's columns beside the form's. */
  void checkMergedColumns() {
    for (WrittenEntity node : graph.saved) {
      if (node.changeSet != null && node.base != null && node.type.version == null) {
        Snapshot columns = Snapshot.ofColumnsOfRow(node.type, node.row(), node.base);
        graph.merged.add(comparison, node.tracked, node.base, comparable(node, node.base, columns));
      }
    }
    if (!graph.merged.merged.isEmpty() && !graph.plan.rules.test(graph.merged)) {
      throw CurrentRows.stale(mapping, graph.merged.merged.keySet().iterator().next().entity);
    }
  }

  /** What is stored now for some attributes, to be compared with the base. */
  private Snapshot theirs(WrittenEntity node, Snapshot base, Snapshot like) {
    return comparable(node, base, Snapshot.ofRow(mapping, node.row(), like));
  }

  private Snapshot comparable(WrittenEntity node, Snapshot base, Snapshot row) {
    Snapshot stored = row.relinked(node.type, (link, target) -> graph.callers(target));
    return AlteredValues.undo(
        comparison, node.tracked, base, stored, () -> beforePostLoad(node), false);
  }

  /** In an object that the caller has, the caller's changes cannot be told from that callback's. */
  private Snapshot beforePostLoad(WrittenEntity node) {
    if (!node.rowIsFresh && !graph.deleted.contains(node)) {
      return Snapshot.BLANK;
    }
    return node.columns != null ? node.columns : Snapshot.asLoaded(graph.context, node.row());
  }

  /** What must be as it was for an entity with no version to be deleted; else blank. */
  static Snapshot guardedFromDeletion(WrittenEntity node) {
    Snapshot base = node.tracked.baseline();
    boolean known =
        node.hasStoredBaseline() || node.tracked.source() == TrackedEntity.Source.UNCERTAIN;
    return base == null || !known || node.type.version != null || !node.isDetached()
        ? Snapshot.BLANK
        : base.only(node.type, attribute -> attribute.updatable && !node.type.isKey(attribute));
  }

  /** Stops if an entity that is to go has a stored value that the form has never shown. */
  void checkDeleted() {
    for (WrittenEntity node : graph.deleted) {
      Snapshot base = node.row == null ? Snapshot.BLANK : guardedFromDeletion(node);
      Snapshot theirs = base.isBlank() ? base : theirs(node, base, base);
      if (comparison.differ(node.type, base, theirs)
          && comparison.differ(
              node.type, node.tracked.current(), comparison.changes(node.type, base, theirs))) {
        throw CurrentRows.stale(mapping, node.entity);
      }
    }
  }

  /** What only a callback has changed, such as a time stamp, is no reason to refuse the save. */
  private boolean inputCollides(WrittenEntity node, Snapshot base, Snapshot theirs) {
    Snapshot input = input(node.entity).only(node.type, node.changes::has);
    return !graph.plan.followUp
        && ThreeWayMerge.of(comparison, node.type, base, input, theirs).conflict();
  }

  /** Lets the listeners see the transient fields. Returns what takes over what they leave there. */
  Runnable lendTransientFields() {
    List<Runnable> back = new ArrayList<>(0);
    for (WrittenEntity node : graph.saved) {
      if (node.changeSet != null) {
        lendTransientFields(node, back);
      }
    }
    for (WrittenEntity node : graph.deleted) {
      lendTransientFields(node, back);
    }
    return () -> back.forEach(Runnable::run);
  }

  private void lendTransientFields(WrittenEntity node, List<Runnable> back) {
    if (node.isDetached() && node.row != null && !node.type.transientFields.isEmpty()) {
      back.add(TransientFields.lend(node.tracked, node.row(), () -> hasNoRival(node)));
    }
  }

  private boolean hasNoRival(WrittenEntity node) {
    Snapshot base =
        Objects.requireNonNullElse(node.base, Snapshot.BLANK).withoutCollections(node.type);
    return !comparison.differ(node.type, base, theirs(node, base, base));
  }

  /** What the entity held before any callback of the save ran. */
  Snapshot input(Object entity) {
    return undo.remember(mapping, entity);
  }
}
