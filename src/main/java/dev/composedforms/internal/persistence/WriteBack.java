package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.BasicValues;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.transaction.Aftermath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the caller's objects, and the shared cache, what a write did. */
final class WriteBack {
  private final Graph graph;
  private final Model model;
  private final Aftermath aftermath;

  WriteBack(Graph graph, Aftermath aftermath) {
    this.graph = graph;
    this.model = graph.model;
    this.aftermath = aftermath;
  }

  void run() {
    graph.saved.forEach(this::settle);
    evictParents();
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
        // Not again at the commit: a later version belongs to a change that this object lacks.
        version.property.set(node.entity, version.property.get(node.managed));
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
          if (!part.handsOut(detached, mine)) {
            part.property.set(detached, mine);
          }
        } else if ((part.embedded == null || part.embedded.links.isEmpty())
            && !BasicValues.same(mine, written)) {
          part.property.set(detached, copy(part, written));
        }
      }
    }
  }

  private @Nullable Object copy(Part part, @Nullable Object written) {
    Shape embedded = part.mutableShape(written);
    if (written == null || embedded == null) {
      return BasicValues.copy(written);
    }
    Object copy = Calls.create(embedded.type);
    copyBack(written, copy, embedded.parts);
    return copy;
  }

  /** EclipseLink's shared cache would go on listing a deleted child, or miss a new one. */
  private void evictParents() {
    Set<Key> parents = new HashSet<>();
    for (Node node : graph.saved) {
      if (node.is(Node.State.NEW)) {
        addParents(node, parents);
      }
    }
    graph.deleted.forEach(node -> addParents(node, parents));
    if (!parents.isEmpty()) {
      aftermath.onCommit(() -> parents.forEach(model::evict));
    }
  }

  private void addParents(Node child, Set<Key> parents) {
    for (Links.Link link : graph.links.of(child.managed)) {
      if (link.part().owning
          && !link.part().plural
          && model.shapeOf(link.value()).links.stream()
              .anyMatch(back -> !back.owning && back.valueType.isInstance(child.entity))) {
        Optional.ofNullable(model.key(link.value())).ifPresent(parents::add);
      }
    }
  }
}
