package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.EntityUndo;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.database.AttemptedWrite;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan. New objects are persisted themselves, and what has changed in detached ones
 * is applied to their rows. {@code merge} is never called: it writes what has not changed, copies
 * new children instead of giving them ids, and follows cascades into members that are left out.
 */
public final class EntityWrite {
  private final WritePlan plan;
  private final TransactionHooks hooks;
  private final EntityUndo undo;
  private final JpaContext context;
  private final UnitMapping mapping;
  private @Nullable WriteGraph graph;

  public EntityWrite(WritePlan plan, TransactionHooks hooks, EntityUndo undo) {
    this.plan = plan;
    this.hooks = hooks;
    this.undo = undo;
    context = plan.context;
    mapping = context.mapping;
  }

  public void run() {
    withoutAutoFlush(
        () -> {
          Revival.mendLinks(plan, hooks, undo);
          graph = new WriteGraph(plan, undo);
          write(graph);
        });
  }

  private void withoutAutoFlush(Runnable work) {
    context.join();
    // Hibernate overflows the stack if an entity's validator runs a query that flushes again.
    Runnable resume = context.pauseFlushing();
    Runnable release = context.provider.letGoAtRollback(context.em);
    try {
      work.run();
    } finally {
      hooks.onRollback(release); // last, so that it runs ahead of the undos
      resume.run();
    }
  }

  private void write(WriteGraph graph) {
    graph.forEachSaved(node -> !node.isDetached(), node -> undo.remember(mapping, node.entity));
    ChangeSets changeSets = new ChangeSets(graph);
    DepartedRows departed = new DepartedRows(graph, changeSets);
    CoveringVersions versions = new CoveringVersions(graph);
    departed.findArrived();
    if (!graph.onlyInserts()) {
      DerivedIds.refuseChanges(graph);
      changeSets.findChanges();
      int deleted = graph.deleted.size();
      departed.find();
      if (graph.deleted.size() > deleted) {
        changeSets.findChanges(); // an orphan leaves its other parents too
      }
      new CurrentRows(graph, changeSets).read(versions.dueEntities());
      changeSets.confirmWithRows();
      departed.find();
      changeSets.checkDeleted();
      changeSets.mergeWithRows();
      changeSets.checkMergedColumns();
    }
    graph.deleted.forEach(node -> undo.remember(mapping, node.entity));
    plan.written.note(graph);
    departed.keepMovedRows();
    Deletions deletions = new Deletions(graph, hooks);
    Revival.resetDeleted(graph);
    handOver(graph);
    Runnable raiseVersions = versions.prepare();
    Runnable takeTransientFields = changeSets.lendTransientFields();
    deletions.flushUnlessInUse(new StatementOrder(graph, deletions)::flush);
    raiseVersions.run();
    departed.checkMovedRows();
    if (context.provider.needsReadingBack()) {
      new DroppedEdits(graph).refuse();
    }
    new WriteBack(graph, hooks).run();
    takeTransientFields.run();
  }

  /** Prepares the caller's own objects that JPA is to write: the new and the managed ones. */
  private void handOver(WriteGraph graph) {
    List<WrittenEntity> own = new ArrayList<>(0);
    for (WrittenEntity node : graph.saved) {
      if (node.isNew()) {
        context.provider.makeNew(node.entity);
      }
      if (!node.isDetached()) {
        own.add(node);
      }
    }
    for (WrittenEntity node : own) {
      pointAtManaged(graph, node);
    }
    for (WrittenEntity node : own) {
      if (node.isManaged()) {
        context.provider.unchangedMark(context.em, node.entity).run();
      }
    }
  }

  /** An object that JPA sees must refer to managed ones only, until the transaction ends. */
  private void pointAtManaged(WriteGraph graph, WrittenEntity node) {
    SnapshotWriter writer = SnapshotWriter.relinking(graph.comparison);
    IdentityHashMap<Object, @Nullable Object> standIns = new IdentityHashMap<>(2);
    for (UnitMapping.Link link : mapping.links(node.entity)) {
      for (Object target : link.targets()) {
        Object standIn = target == null || graph.isWithheld(target) ? null : graph.managed(target);
        if (target != null && standIn != target) {
          standIns.put(target, standIn);
        }
      }
    }
    if (standIns.isEmpty()) {
      return;
    }
    graph.tracked.keepAllUntilEnd(hooks);
    Snapshot before = Snapshot.of(mapping, node.entity).only(node.type, node.type.links::contains);
    writer.relink(node.entity, (link, target) -> standIns.getOrDefault(target, target));
    Snapshot after = Snapshot.of(mapping, node.entity).only(node.type, node.type.links::contains);
    List<Object> earlier = node.tracked.displaced;
    node.tracked.displaced =
        Stream.concat(earlier.stream(), standIns.keySet().stream().map(mapping::unproxy)).toList();
    hooks.onEnd(
        () -> {
          node.tracked.displaced = earlier;
          Snapshot since =
              graph.comparison.merge(node.type, after, Snapshot.of(mapping, node.entity), before);
          writer.write(node.entity, before.overlay(node.type, since), attribute -> true);
          IdentityHashMap<@Nullable Object, Object> originals = new IdentityHashMap<>();
          standIns.forEach((original, standIn) -> originals.put(standIn, original));
          writer.relink(node.entity, (link, target) -> originals.getOrDefault(target, target));
        });
  }

  public JpaContext context() {
    return context;
  }

  /** The write as a failure's diagnosis needs it. */
  public AttemptedWrite attempted() {
    return new AttemptedWrite(
        mapping,
        context.catalogue(),
        graph == null
            ? plan.saved
            : graph.saved.stream()
                // Of two equal rows the later is blamed, and that should be the edited one.
                .sorted(Comparator.comparing(node -> node.isNew() || !node.changes.isBlank()))
                .map(node -> node.entity)
                .toList(),
        graph == null ? plan.deleted : graph.leaving(),
        (entity, path) ->
            plan.written.wasNew(entity) || plan.written.replaced(entity, path) != null);
  }

  /** Gives an orphan that could not be deleted back to the parent that it has left. */
  public void readopt(Object orphan) {
    if (graph != null && mapping.isEntity(orphan)) {
      new OrphanReturn(graph).of(orphan);
    }
  }

  /** The caller's object for one that the provider names. */
  public Object callers(Object entity) {
    return graph == null ? entity : graph.callers(entity);
  }

  /**
   * Takes note of the saved entities, before callbacks that may change them. What it returns writes
   * those that have changed since, and flushes.
   */
  public Runnable watch(EntityUndo later) {
    List<WrittenEntity> nodes = new ArrayList<>(graph == null ? List.of() : graph.saved);
    nodes.removeIf(node -> node.reason == WrittenEntity.Reason.OTHER_SIDE);
    List<Object> outsiders = graph == null ? List.of() : graph.outsiders();
    Map<WrittenEntity, Snapshot> before = new HashMap<>();
    for (WrittenEntity node : nodes) {
      later.remember(mapping, node.entity);
      if (node.isDetached()) {
        before.put(node, Snapshot.of(mapping, node.entity));
      }
    }
    return () -> {
      SnapshotComparison comparison = new SnapshotComparison(mapping, plan.tracked);
      WritePlan rest = new WritePlan(context, plan.tracked, plan.memberTypes);
      rest.followUp = true;
      rest.reportTo(plan.written);
      rest.leftOut.addAll(outsiders);
      rest.leftOut.addAll(plan.leftOut);
      boolean untouched = true;
      for (WrittenEntity node : nodes) {
        Snapshot noted = before.get(node);
        if (noted == null
            ? context.em.contains(node.entity)
            : node.tracked.hasLoadedMoreThan(noted)
                || comparison.hasChanged(node.type, noted, node.entity)) {
          rest.save(node.entity);
          untouched = untouched && node.isAsWritten();
        } else {
          rest.leaveOut(node.entity);
          untouched &= node.isDetached();
        }
      }
      if (untouched) {
        withoutAutoFlush(() -> flushBeside(rest.saved));
      } else {
        new EntityWrite(rest, hooks, later).run();
      }
    };
  }

  /** Callbacks that have left the members alone may still have used the entity manager. */
  private void flushBeside(List<Object> untouched) {
    untouched.forEach(entity -> context.provider.unchangedMark(context.em, entity).run());
    context.flush();
  }
}
