package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.transaction.Aftermath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan: deletes, then updates that free a unique value, then inserts and the other
 * updates. New objects are persisted themselves, and detached ones are copied onto their rows.
 */
public final class Write {
  private final Plan plan;
  private final Aftermath aftermath;
  private final Store store;
  private final Model model;
  private @Nullable Graph graph;

  public Write(Plan plan, Aftermath aftermath) {
    this.plan = plan;
    this.aftermath = aftermath;
    store = plan.store;
    model = store.model;
  }

  public void run() {
    store.join();
    // Hibernate overflows the stack if an entity's validator runs a query that flushes again.
    Runnable resume = store.pauseFlushing();
    try {
      plan.saved.forEach(member -> Deletes.mend(model, member, aftermath));
      graph = new Graph(plan);
      write(graph);
    } finally {
      resume.run();
    }
  }

  private void write(Graph graph) {
    graph.load();
    graph.saved.forEach(this::guard);
    Deletes deletes = graph.deleted.isEmpty() ? null : new Deletes(graph, aftermath);
    Map<Node, Differences> updates = new LinkedHashMap<>();
    for (Node node : graph.saved) {
      if (!node.is(Node.State.DETACHED)) {
        repoint(graph, node);
      } else if (!node.duplicate) {
        updates.put(node, new Differences(graph, node));
      }
    }
    Inserts inserts = new Inserts(graph);
    if (deletes != null && !deletes.first().isEmpty()) {
      Set<Shape> types =
          deletes.first().stream()
              .map(node -> node.shape)
              .collect(Collectors.toCollection(LinkedHashSet::new));
      flushWithoutNew(graph, inserts, types, () -> deletes.remove(deletes.first()));
    }
    updateBeforeInserts(graph, updates, inserts);
    graph.saved.forEach(inserts::persist);
    updates.values().forEach(Differences::apply);
    inserts.flushInOrder();
    if (deletes != null && !deletes.last().isEmpty()) {
      deletes.remove(deletes.last());
      store.flush();
    }
    graph.saved.forEach(this::settle);
    evictParents(graph);
  }

  private void guard(Node node) {
    if (node.is(Node.State.NEW) && node.origins.of(node.entity) == Origins.Origin.DELETED) {
      Versions.revive(model, node.entity, aftermath);
    }
    Versions.guard(store, node.entity, node.is(Node.State.NEW), aftermath);
  }

  /** An object that JPA sees must refer to managed ones only, until the transaction ends. */
  private void repoint(Graph graph, Node node) {
    for (Links.Link link : graph.links.of(node.entity)) {
      Runnable undo =
          graph.links.swap(link, target -> graph.isWithheld(target) ? null : graph.managed(target));
      if (undo != null) {
        aftermath.onEnd(undo);
      }
    }
  }

  /**
   * Providers insert before they update, so a new row could not take a value that another gives up.
   */
  private void updateBeforeInserts(Graph graph, Map<Node, Differences> updates, Inserts inserts) {
    Set<Class<?>> inserted = new HashSet<>();
    for (Node node : graph.saved) {
      if (node.is(Node.State.NEW)) {
        inserted.add(node.shape.root);
      }
    }
    List<Differences> early = new ArrayList<>(0);
    boolean managed = false;
    for (Node node : graph.saved) {
      if (!node.is(Node.State.NEW) && inserted.contains(node.shape.root)) {
        Differences differences = updates.get(node);
        managed |= node.is(Node.State.MANAGED);
        if (differences != null
            && differences.changesValues()
            && !differences.changesAssociations()) {
          early.add(differences);
        }
      }
    }
    if (managed || !early.isEmpty()) {
      flushWithoutNew(
          graph, inserts, new LinkedHashSet<>(), () -> early.forEach(Differences::applyValues));
    }
  }

  /** Flushes some changes, while the new entities are hidden from managed parents' cascades. */
  private void flushWithoutNew(Graph graph, Inserts inserts, Set<Shape> rewound, Runnable changes) {
    List<Runnable> reveal = new ArrayList<>();
    try {
      for (Node node : graph.saved) {
        if (node.is(Node.State.MANAGED)) {
          inserts.persistParents(node);
          for (Links.Link link : graph.links.of(node.entity)) {
            Runnable undo =
                graph.links.swap(
                    link,
                    target -> graph.isNew(target) && !store.em.contains(target) ? null : target);
            if (undo != null) {
              reveal.add(undo);
              rewound.add(node.shape);
            }
          }
        }
      }
      reveal.addAll(Rewind.of(rewound, graph));
      changes.run();
      store.flush();
    } finally {
      reveal.forEach(Runnable::run);
    }
  }

  /** Brings the caller's object up to date with what the write did to its row. */
  private void settle(Node node) {
    if (!node.is(Node.State.DETACHED)
        && (!node.shape.generatedId || node.origins.of(node.entity) != null)) {
      aftermath.onRollback(node.origins.put(node.entity, Origins.Origin.STORED));
    } else if (node.is(Node.State.DETACHED)) {
      copyBack(node.managed, node.entity, node.shape.state);
      Part version = node.shape.version;
      if (version != null) {
        Runnable copyVersion =
            () -> version.property.set(node.entity, version.property.get(node.managed));
        copyVersion.run();
        aftermath.onCommit(copyVersion);
      }
    }
  }

  /** What an entity listener set on the managed object must not be undone by the next save. */
  private void copyBack(Object managed, Object detached, List<Part> parts) {
    for (Part part : parts) {
      Object mine =
          part.plural || part.kind == Part.Kind.ENTITY
              ? Model.UNLOADED
              : model.read(detached, part);
      if (mine != Model.UNLOADED) {
        Object written = part.property.get(managed);
        Shape embedded = part.mutableShape(mine);
        if (mine != null
            && written != null
            && embedded != null
            && part.mutableShape(written) != null) {
          copyBack(written, mine, embedded.parts);
        } else if (part.isPlainValue() && !Types.sameValue(mine, written)) {
          part.property.set(detached, written);
        }
      }
    }
  }

  /** EclipseLink's shared cache would go on listing a deleted child, or miss a new one. */
  private void evictParents(Graph graph) {
    Set<Key> parents = new HashSet<>();
    for (Node node : graph.saved) {
      if (node.is(Node.State.NEW)) {
        addParents(graph, node, parents);
      }
    }
    graph.deleted.forEach(node -> addParents(graph, node, parents));
    if (!parents.isEmpty()) {
      aftermath.onCommit(() -> parents.forEach(model::evict));
    }
  }

  private void addParents(Graph graph, Node child, Set<Key> parents) {
    for (Links.Link link : graph.links.of(child.managed)) {
      if (link.part().owning
          && !link.part().plural
          && model.shapeOf(link.value()).links.stream()
              .anyMatch(back -> !back.owning && back.valueType.isInstance(child.entity))) {
        Optional.ofNullable(model.key(link.value())).ifPresent(parents::add);
      }
    }
  }

  /** The caller's objects that this write saves, cascaded ones included. */
  public List<Object> entities() {
    return graph == null
        ? plan.saved.stream().map(Subject::entity).toList()
        : graph.saved.stream().map(node -> node.entity).toList();
  }

  /** The caller's object for one that the provider names. */
  public Object callers(Object entity) {
    return graph == null ? entity : graph.callers(entity);
  }

  public Store store() {
    return store;
  }

  /**
   * Takes note of the detached entities. What it returns writes those that have changed since, and
   * flushes what has changed in managed ones.
   */
  public Runnable watch() {
    Map<Node, Snapshot> before = new LinkedHashMap<>();
    List<Node> nodes = graph == null ? List.of() : graph.saved;
    for (Node node : nodes) {
      if (node.is(Node.State.DETACHED) && !node.duplicate) {
        before.put(node, store.snapshot(node.entity));
      }
    }
    return () -> {
      Plan rest = new Plan(store, plan.memberTypes);
      rest.leftOut.addAll(plan.leftOut);
      for (Node node : nodes) {
        Snapshot snapshot = before.get(node);
        if (snapshot == null
            ? !node.is(Node.State.DETACHED) && store.em.contains(node.entity)
            : snapshot.hasChanged()) {
          rest.save(new Subject(node.entity, node.origins));
        } else {
          rest.leaveOut(node.entity);
        }
      }
      new Write(rest, aftermath).run();
    };
  }
}
