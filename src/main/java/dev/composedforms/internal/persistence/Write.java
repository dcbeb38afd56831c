package dev.composedforms.internal.persistence;

import dev.composedforms.internal.transaction.Aftermath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan. New objects are persisted themselves, and detached ones are copied onto their
 * rows.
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
    new Flushes(graph, deletes, updates).run();
    new WriteBack(graph, aftermath).run();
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

  boolean deletes() {
    return !plan.deleted.isEmpty();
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
    List<Object> strangers = graph == null ? List.of() : graph.strangers();
    return () -> {
      Plan rest = new Plan(store, plan.memberTypes);
      strangers.forEach(rest::leaveOut);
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
