package dev.composedforms.internal.write;

import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Persists the caller's own new objects. Within a cascade, the order is the provider's. */
final class Insertions {
  private final WriteGraph graph;
  private final Set<WrittenEntity> visited = new HashSet<>();

  Insertions(WriteGraph graph) {
    this.graph = graph;
  }

  void persist(WrittenEntity node) {
    if (!node.isNew() || !visited.add(node)) {
      return;
    }
    if (!graph.context.em.contains(node.entity)) { // its parent's cascade may have taken it
      // The cascade inserts the children at once, so their other parents must be there.
      Set<WrittenEntity> cascade = new LinkedHashSet<>();
      addCascade(node, cascade);
      int visitedBefore = visited.size();
      for (WrittenEntity each : cascade) {
        persistParents(each, cascade);
      }
      boolean persistedParent = visited.size() > visitedBefore;
      if (!persistedParent || !graph.context.em.contains(node.entity)) {
        graph.context.em.persist(node.entity);
      }
    }
  }

  /** Persists the new entities whose keys this one's row will hold, but for those of a cascade. */
  void persistParents(WrittenEntity node, Set<WrittenEntity> cascade) {
    for (UnitMapping.Link link : graph.mapping.links(node.entity)) {
      WrittenEntity parent = link.attribute().isForeignKey() ? graph.find(link.value()) : null;
      if (parent != null
          && !cascade.contains(parent)
          && (link.association().required() || !requires(parent, node))) {
        persist(parent);
      }
    }
  }

  /** Of two that refer to each other, the one whose key may be null goes first. */
  private boolean requires(WrittenEntity node, WrittenEntity other) {
    return graph.mapping.links(node.entity).stream()
        .anyMatch(
            link ->
                link.association().required()
                    && link.attribute().isForeignKey()
                    && link.value() == other.entity);
  }

  private void addCascade(WrittenEntity node, Set<WrittenEntity> cascade) {
    for (UnitMapping.Link link :
        cascade.add(node) ? graph.mapping.links(node.entity) : List.<UnitMapping.Link>of()) {
      for (Object target : link.association().cascadesPersist() ? link.targets() : List.of()) {
        WrittenEntity child = target == null ? null : graph.find(target);
        if (child != null && child.isNew() && !graph.context.em.contains(child.entity)) {
          addCascade(child, cascade);
        }
      }
    }
  }

  /** Flushes, so that ids which the database assigns rise in the order of the rows. */
  void flushInOrder(List<WrittenEntity> inserted) {
    List<Object> awaitingIds = new ArrayList<>(0);
    for (WrittenEntity node : inserted) {
      if (node.type.generatedId && graph.mapping.id(node.type, node.entity) == null) {
        awaitingIds.add(node.entity);
      }
    }
    Runnable done =
        awaitingIds.size() > 1
                && awaitingIds.stream().map(Object::getClass).distinct().count()
                    < awaitingIds.size()
            ? graph.context.provider.insertInOrder(graph.context.em, awaitingIds)
            : () -> {};
    try {
      graph.context.flush();
    } finally {
      done.run();
    }
  }
}
