package dev.composedforms.internal.persistence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gets the statements to the database in a safe order: deletes, then updates that free a unique
 * value, then inserts and the other updates. Where one flush can do that, there is just one.
 */
final class Flushes {
  private final Graph graph;
  private final Store store;
  private final @Nullable Deletes deletes;
  private final Map<Node, Differences> updates;
  private final Inserts inserts;

  Flushes(Graph graph, @Nullable Deletes deletes, Map<Node, Differences> updates) {
    this.graph = graph;
    this.store = graph.store;
    this.deletes = deletes;
    this.updates = updates;
    inserts = new Inserts(graph);
  }

  void run() {
    Runnable usualOrder =
        deletes == null || deletes.first().isEmpty() ? () -> {} : deleteFirst(deletes);
    try {
      updateBeforeInserts();
      // A child with a join column must be in its parent's collection when it is inserted.
      for (Node node : graph.saved) {
        if (node.shape.joinsElements) {
          inserts.persist(node);
          Optional.ofNullable(updates.get(node)).ifPresent(Differences::apply);
        }
      }
      graph.saved.forEach(inserts::persist);
      updates.values().forEach(Differences::apply);
      inserts.flushInOrder();
    } finally {
      usualOrder.run();
    }
    if (deletes != null && !deletes.last().isEmpty()) {
      deletes.remove(deletes.last());
      store.flush();
    }
  }

  /** Returns what gives the provider its usual order back. */
  private Runnable deleteFirst(Deletes due) {
    Set<Shape> types =
        due.first().stream()
            .map(node -> node.shape)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean updatesMustPrecede =
        graph.saved.stream()
            .map(node -> node.shape)
            .distinct()
            .flatMap(shape -> shape.links.stream())
            .anyMatch(
                link ->
                    link.owning
                        && (link.embedded != null
                            || types.stream()
                                .anyMatch(type -> link.valueType.isAssignableFrom(type.type))));
    // A flush for the deletes alone would validate a parent that has none of its new rows yet.
    Runnable remove = () -> due.remove(due.first());
    Runnable usualOrder =
        updatesMustPrecede
            ? null
            : Providers.deleteFirst(
                store.em, remove, types.stream().allMatch(Flushes::isLeaf), due.collections());
    if (usualOrder == null) {
      flushWithoutNew(types, remove);
      return () -> {};
    }
    return usualOrder;
  }

  private static boolean isLeaf(Shape shape) {
    return shape.parts.stream()
        .allMatch(
            part ->
                !part.plural
                    && (part.kind != Part.Kind.ENTITY || (part.owning && !part.oneToOne))
                    && (part.embedded == null || isLeaf(part.embedded)));
  }

  /**
   * Providers insert before they update, so a new row could not take a value that another gives up.
   */
  private void updateBeforeInserts() {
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
      flushWithoutNew(new LinkedHashSet<>(), () -> early.forEach(Differences::applyValues));
    }
  }

  /** Flushes some changes, while the new entities are hidden from managed parents' cascades. */
  private void flushWithoutNew(Set<Shape> rewound, Runnable changes) {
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
}
