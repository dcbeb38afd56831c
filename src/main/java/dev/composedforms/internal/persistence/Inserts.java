package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Persists the caller's own new objects, parents before children. */
final class Inserts {
  private final Graph graph;
  private final Set<Node> visited = Identity.newSet();
  private final Set<Node> prepared = Identity.newSet();

  private final List<Object> awaitingIds = new ArrayList<>(0);

  Inserts(Graph graph) {
    this.graph = graph;
  }

  void persist(Node node) {
    if (node.is(Node.State.NEW) && visited.add(node)) {
      persistParents(node);
      prepareChildren(node);
      graph.store.em.persist(node.entity);
      if (node.shape.generatedId && graph.model.id(node.entity) == null) {
        awaitingIds.add(node.entity);
      }
    }
  }

  /** Flushes, so that ids which the database assigns rise in the order of the rows. */
  void flushInOrder() {
    Runnable done =
        awaitingIds.stream().map(Object::getClass).distinct().count() < awaitingIds.size()
            ? ProviderEvents.insertInOrder(graph.store.em, awaitingIds)
            : () -> {};
    try {
      graph.store.flush();
    } finally {
      done.run();
    }
  }

  /** Persists the new entities whose keys this one's row will hold. */
  void persistParents(Node node) {
    for (Links.Link link : graph.links.of(node.entity)) {
      Node parent = link.part().owning && !link.part().plural ? graph.node(link.value()) : null;
      if (parent != null && (link.part().required || !requires(parent, node))) {
        persist(parent);
      }
    }
  }

  /** Of two that refer to each other, the one whose key may be null goes first. */
  private boolean requires(Node node, Node other) {
    return graph.links.of(node.entity).stream()
        .anyMatch(
            link -> link.part().required && link.part().owning && link.value() == other.entity);
  }

  /** A cascade will insert the children at once, so their other parents must be there. */
  private void prepareChildren(Node node) {
    for (Links.Link link : graph.links.of(node.entity)) {
      for (Object target : link.part().cascadesPersist ? link.targets() : List.of()) {
        Node child = target == null ? null : graph.node(target);
        if (child != null && child.is(Node.State.NEW) && prepared.add(child)) {
          persistParents(child);
          prepareChildren(child);
        }
      }
    }
  }
}
