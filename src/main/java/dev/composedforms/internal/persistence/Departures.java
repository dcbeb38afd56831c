package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.transaction.Aftermath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Saves the children that have moved away from a deleted entity. Its removal cascades along what
 * the persistence context has for it, and that still holds them.
 */
final class Departures {
  private final Graph graph;
  private final Model model;
  private final Map<Key, Node> saved = new HashMap<>();

  /** For each deleted entity, the saved ones that are still in its cascade. */
  private final IdentityHashMap<Node, List<Object>> remaining = new IdentityHashMap<>(0);

  private @Nullable Set<Key> wanted;

  /** For each deleted entity, those in its cascade whose inverse side is out of date. */
  private final IdentityHashMap<Node, List<Object>> outdated = new IdentityHashMap<>(0);

  /** It must see the associations before the deleted entities are taken out of them. */
  Departures(Graph graph) {
    this.graph = graph;
    model = graph.model;
    if (graph.deleted.stream().anyMatch(node -> cascades(node.shape))) {
      for (Node node : graph.saved) {
        Key key = node.is(Node.State.NEW) ? null : model.key(node.entity);
        if (key != null) {
          saved.putIfAbsent(key, node);
        }
      }
      for (Node node : graph.deleted) {
        if (node.is(Node.State.DETACHED)) {
          letGo(node);
        }
        if (!node.is(Node.State.NEW) && !saved.isEmpty()) {
          follow(node, node.managed, Identity.newSet());
        }
      }
    }
  }

  private static boolean cascades(Shape shape) {
    return shape.links.stream().anyMatch(part -> part.cascadesRemove);
  }

  /** Takes out of the associations that an entity owns what the caller has taken out. */
  private void letGo(Node node) {
    for (Part part : node.shape.links) {
      Object mine =
          part.owning && part.cascadesRemove ? model.read(node.entity, part) : Model.UNLOADED;
      Object theirs = mine == Model.UNLOADED ? null : part.property.get(node.managed);
      if (theirs != null) {
        Set<Key> kept =
            part.contents(mine).stream()
                .filter(Objects::nonNull)
                .map(model::key)
                .collect(Collectors.toSet());
        graph.links.swap(
            new Links.Link(node.managed, part, theirs),
            target -> kept.contains(model.key(target)) || !isWanted(target) ? target : null);
      }
    }
  }

  /** Whether the entity is saved, or a saved one refers to it. */
  private boolean isWanted(Object entity) {
    if (wanted == null) {
      wanted = new HashSet<>(saved.keySet());
      graph.strangers().stream().map(model::key).forEach(wanted::add);
    }
    return wanted.contains(model.key(entity));
  }

  /** Goes the way of the cascade, and loads no more than that would. */
  private void follow(Node deleted, Object holder, Set<Object> seen) {
    if (seen.add(holder)) {
      for (Part part : model.shapeOf(holder).links) {
        if (part.cascadesRemove) {
          followPart(deleted, holder, part, seen);
        }
      }
    }
  }

  private void followPart(Node deleted, Object holder, Part part, Set<Object> seen) {
    boolean left = false;
    for (Object target : part.contents(part.property.get(holder))) {
      Node child = target == null ? null : saved.get(model.key(target));
      if (child != null && !part.owning && hasLeft(child, holder, part)) {
        left = true;
        continue;
      }
      if (child != null) {
        remaining.computeIfAbsent(deleted, unused -> new ArrayList<>()).add(child.managed);
      }
      if (target != null && cascades(model.shapeOf(target))) {
        follow(deleted, graph.store.real(target), seen);
      }
    }
    if (left) {
      outdated.computeIfAbsent(deleted, unused -> new ArrayList<>()).add(holder);
    }
  }

  private boolean hasLeft(Node child, Object parent, Part inverse) {
    List<@Nullable Object> parents = new ArrayList<>();
    for (Part part : child.shape.links) {
      if (part.owning
          && !part.plural
          && part.valueType.isInstance(parent)
          && (inverse.mappedBy.isEmpty() || inverse.mappedBy.equals(part.name))) {
        parents.add(model.read(child.entity, part));
      }
    }
    return !parents.isEmpty()
        && parents.stream()
            .noneMatch(
                now ->
                    now == Model.UNLOADED
                        || (now != null && Objects.equals(model.key(now), model.key(parent))));
  }

  /** Whether the entity's removal must wait until the moves are written. */
  boolean holdUp(Node deleted) {
    return outdated.containsKey(deleted);
  }

  /** Reads the parents anew. Taking a child out by hand would make it an orphan. */
  void catchUp(Node deleted, Aftermath aftermath) {
    for (Object parent : outdated.getOrDefault(deleted, List.of())) {
      if (graph.store.em.contains(parent)) {
        if (deleted.is(Node.State.MANAGED)) {
          aftermath.onRollback(graph.store.snapshot(parent)::restore);
        }
        graph.store.em.refresh(parent);
      }
    }
    if (holdUp(deleted)) {
      // They were unlinked from the deleted entity, so what was just read may lack them.
      remaining.getOrDefault(deleted, List.of()).stream()
          .filter(graph.store.em::contains)
          .forEach(graph.store.em::remove);
    }
  }
}
