package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.transaction.Aftermath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Deletes rows so that no cascade brings them back, children before parents. */
final class Deletes {
  private final Graph graph;
  private final Aftermath aftermath;
  private final Departures departures;
  private final List<Node> first = new ArrayList<>();
  private final List<Node> last = new ArrayList<>();
  private final List<Object> collections = new ArrayList<>();

  /** Takes the deleted entities out of all that refers to them, and decides when each can go. */
  Deletes(Graph graph, Aftermath aftermath) {
    this.graph = graph;
    this.aftermath = aftermath;
    departures = new Departures(graph);
    Set<Object> holders = Identity.newSet();
    graph.saved.forEach(node -> holders.add(node.entity));
    for (Node node : graph.deleted) {
      holders.addAll(graph.links.parents(node.entity));
      holders.addAll(graph.links.parents(node.managed));
    }
    Predicate<Node> stillReferenced = stillReferenced();
    for (Node node : childrenFirst()) {
      if (!node.is(Node.State.NEW)) {
        (stillReferenced.test(node) || departures.holdUp(node) ? last : first).add(node);
      }
    }
    for (Object holder : holders) {
      if (!graph.isDeleted(holder)) {
        unlink(holder);
        collections.addAll(inverseCollections(holder));
      }
    }
    Set<Object> earlier = Identity.newSet();
    first.forEach(node -> earlier.add(node.managed));
    last.forEach(parent -> dropChildren(parent, earlier));
  }

  /**
   * A row can go first unless a saved one points at it in the database, and is to point elsewhere.
   */
  private Predicate<Node> stillReferenced() {
    Set<Key> rows = new HashSet<>();
    Set<Class<?>> types = new HashSet<>();
    for (Node node : graph.saved) {
      for (Links.Link link :
          node.is(Node.State.NEW) ? List.<Links.Link>of() : graph.links.of(node.entity)) {
        if (link.part().owning && !link.part().plural && !graph.isDeleted(link.value())) {
          if (node.is(Node.State.MANAGED)) {
            types.add(link.part().valueType); // what a managed entity pointed at is not to be seen
          } else if (link.holder() == node.entity) {
            Optional.ofNullable(link.part().property.get(node.managed))
                .map(graph.model::key)
                .ifPresent(rows::add);
          }
        }
      }
    }
    return node ->
        rows.contains(graph.model.key(node.entity))
            || types.stream().anyMatch(type -> type.isInstance(node.entity));
  }

  private List<Node> childrenFirst() {
    List<Node> ordered = new ArrayList<>();
    Set<Node> seen = Identity.newSet();
    graph.deleted.forEach(node -> addAfterParents(node, ordered, seen));
    Collections.reverse(ordered);
    return ordered;
  }

  private void addAfterParents(Node node, List<Node> ordered, Set<Node> seen) {
    if (seen.add(node)) {
      for (Links.Link link : graph.links.of(node.entity)) {
        if (link.part().owning && !link.part().plural && graph.isDeleted(link.value())) {
          Key key = graph.model.key(link.value());
          graph.deleted.stream()
              .filter(
                  parent ->
                      key != null
                          && link.part().valueType.isInstance(parent.entity)
                          && key.equals(graph.model.key(parent.entity)))
              .forEach(parent -> addAfterParents(parent, ordered, seen));
        }
      }
      ordered.add(node);
    }
  }

  private void unlink(Object holder) {
    Node node = graph.node(holder);
    for (Links.Link link : graph.links.of(holder)) {
      Runnable undo =
          graph.links.swap(
              link, target -> graph.isDeleted(target) ? cut(node, link, target) : target);
      if (undo != null) {
        aftermath.onRollback(undo);
      }
    }
    if (node != null && node.managed != holder) {
      for (Links.Link link : graph.links.of(node.managed)) {
        boolean repointed =
            link.part().owning
                && !link.part().plural
                && last.stream()
                    .anyMatch(
                        late -> graph.model.shapeOf(link.value()).root.isInstance(late.entity));
        if (!repointed) {
          graph.links.swap(link, target -> graph.isDeleted(target) ? null : target);
        }
      }
    }
  }

  /** A parent that goes last is flushed before, and its cascade would bring them back. */
  private void dropChildren(Node parent, Set<Object> earlier) {
    collections.addAll(inverseCollections(parent.entity));
    for (Links.Link link : graph.links.of(parent.managed)) {
      Runnable undo =
          !link.part().owning
              ? graph.links.swap(link, target -> earlier.contains(target) ? null : target)
              : null;
      if (undo != null && parent.is(Node.State.MANAGED)) {
        aftermath.onRollback(undo);
      }
    }
  }

  /** Remembers the association, to restore it if the member is filled in and saved after all. */
  private @Nullable Object cut(@Nullable Node holder, Links.Link link, Object target) {
    Node member = graph.node(target);
    if (holder != null && member != null && link.holder() == holder.entity) {
      Origins.Cut cut = new Origins.Cut(holder.entity, link.part().name, member.entity);
      member.origins.cuts().add(cut);
      aftermath.onRollback(() -> member.origins.cuts().remove(cut));
    }
    return null;
  }

  /** Restores the associations that were cut when a member, which is now saved, was deleted. */
  @SuppressWarnings("unchecked")
  static void mend(Model model, Subject member, Aftermath aftermath) {
    List<Origins.Cut> cuts = member.origins().cuts();
    for (Origins.Cut cut : cuts.isEmpty() ? cuts : List.copyOf(cuts)) {
      Part part =
          cut.target() == member.entity() ? model.shapeOf(cut.holder()).part(cut.part()) : null;
      if (part != null) {
        cuts.remove(cut);
        aftermath.onRollback(() -> cuts.add(cut));
        aftermath.onRollback(new Snapshot(model, cut.holder(), List.of(part))::restore);
        Object value = model.read(cut.holder(), part);
        if (value == null && !part.plural) {
          part.property.set(cut.holder(), cut.target());
        } else if (value instanceof Collection<?> rows
            && rows.stream().noneMatch(row -> row == cut.target())) {
          ((Collection<Object>) rows).add(cut.target());
        }
      }
    }
  }

  private List<Object> inverseCollections(Object holder) {
    Node node = graph.node(holder);
    Object managed = node == null ? holder : node.managed;
    return !graph.store.manages(managed)
        ? List.of()
        : graph.links.of(managed).stream()
            .filter(link -> link.part().plural && !link.part().owning)
            .map(Links.Link::value)
            .toList();
  }

  /** The loaded collections of managed entities that may have held a deleted one. */
  List<Object> collections() {
    return collections;
  }

  /** The entities that go before anything is written. */
  List<Node> first() {
    return first;
  }

  /** The entities that go once those that referred to them are written. */
  List<Node> last() {
    return last;
  }

  void remove(List<Node> nodes) {
    nodes.forEach(node -> departures.catchUp(node, aftermath));
    for (Node node : nodes) {
      if (graph.store.em.contains(node.managed)) { // a cascade may have removed it already
        graph.store.em.remove(node.managed);
      }
      markDeleted(node.entity, node.origins);
    }
  }

  /** What a cascade removes with it is new again too, should it be saved after all. */
  private void markDeleted(Object entity, Origins origins) {
    if (origins.of(entity) != Origins.Origin.DELETED) {
      aftermath.onRollback(origins.put(entity, Origins.Origin.DELETED));
      for (Links.Link link : graph.links.of(entity)) {
        for (Object target : link.part().cascadesRemove ? link.targets() : List.of()) {
          if (target != null && !graph.model.isHollow(target) && graph.node(target) == null) {
            markDeleted(graph.model.unproxy(target), origins);
          }
        }
      }
    }
  }
}
