package dev.composedforms.internal.write;

import dev.composedforms.FormException;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.write.WrittenEntity.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that have left an entity's association since the baseline, however they left. They
 * go as the mapping says: an orphan is deleted, unless the same save gives it another parent.
 */
final class DepartedRows {
  private record Move(WrittenEntity from, MappedAttribute link, WrittenEntity row) {}

  private final WriteGraph graph;
  private final UnitMapping mapping;
  private final ChangeSets changeSets;
  private final Set<Move> moves = new LinkedHashSet<>();

  /** Rows whose join column is to name another parent. */
  private final Set<Move> handovers = new LinkedHashSet<>();

  private @Nullable Map<WrittenEntity, List<MappedAttribute>> gains;

  DepartedRows(WriteGraph graph, ChangeSets changeSets) {
    this.graph = graph;
    this.changeSets = changeSets;
    mapping = graph.mapping;
  }

  void find() {
    gains = null;
    moves.clear();
    List.copyOf(graph.deleted).forEach(this::deleteUnseenOrphans);
    List.copyOf(graph.deleted).forEach(this::writeReleased);
    for (WrittenEntity node : List.copyOf(graph.saved)) {
      Snapshot base = node.base != null ? node.base : node.tracked.baseline();
      if (node.mine == null
          || node.changes.isBlank()
          || base == null
          || node.reason == Reason.OTHER_SIDE
          || node.type.links.isEmpty()) {
        continue;
      }
      Snapshot changes =
          node.base != null ? node.changes : graph.comparison.changes(node.type, base, node.mine);
      if (node.type.links.stream().noneMatch(changes::has)) {
        continue;
      }
      BiPredicate<MappedAttribute, Object> kept = linksIn(node, changes);
      base.only(node.type, changes::has)
          .forEachLink(
              node.type,
              (link, target) -> {
                if (!kept.test(link, target)
                    && !graph.isDeleted(target)
                    && !mapping.isUninitialized(target)
                    && !graph.tracked.isUnsaved(mapping, mapping.unproxy(target))) {
                  departed(node, link, mapping.unproxy(target));
                }
              });
    }
  }

  /** Says whether a snapshot of the entity has a row in an association. */
  private BiPredicate<MappedAttribute, Object> linksIn(WrittenEntity node, Snapshot snapshot) {
    Set<List<Object>> links = new HashSet<>();
    snapshot.forEachLink(
        node.type, (link, row) -> links.add(List.of(link, graph.comparison.identity(row))));
    return (link, row) -> links.contains(List.of(link, graph.comparison.identity(row)));
  }

  /** Finds the entities that a setter has tied to a saved one from their own side. */
  void findArrived() {
    BiConsumer<MappedAttribute, Object> arrival =
        (link, target) -> {
          Object real = link.isInverse() ? mapping.unproxy(target) : null;
          if (real != null && graph.tracked.isReference(real) && !graph.isDeleted(real)) {
            writeOtherSide(link, real);
          }
        };
    for (WrittenEntity node : List.copyOf(graph.saved)) {
      mapping.forEachTarget(node.entity, node.type, arrival);
    }
  }

  /** What a setter has untied from an entity that is to go must no longer keep that in use. */
  private void writeReleased(WrittenEntity node) {
    Objects.requireNonNullElse(node.tracked.baseline(), Snapshot.BLANK)
        .forEachLink(
            node.type,
            (link, target) -> {
              if (link.isInverse()
                  && !link.association.orphanRemoval()
                  && !link.association.cascadesRemove()
                  && graph.tracked.isReference(target)
                  && !graph.isDeleted(target)) {
                writeOtherSide(link, target);
              }
            });
  }

  /**
   * EclipseLink does not see a row leave a woven entity's embeddable, and would leave it behind.
   */
  private boolean hidesChanges(WrittenEntity node) {
    return node.isManaged()
        && node.type.woven
        && !graph.context.provider.tracksCollectionsInEmbeddables();
  }

  private void deleteUnseenOrphans(WrittenEntity node) {
    Snapshot base = node.tracked.baseline();
    if (base == null || !hidesChanges(node)) {
      return;
    }
    base.only(node.type, attribute -> !attribute.plural && attribute.holdsCollection())
        .forEachLink(
            node.type,
            (link, row) -> {
              if (link.association.orphanRemoval() && !graph.tracked.isUnsaved(mapping, row)) {
                graph.add(List.of(row), Reason.ORPHAN).forEach(graph::delete);
              }
            });
  }

  private void departed(WrittenEntity from, MappedAttribute link, Object row) {
    WrittenEntity known = graph.findRow(row);
    if (!link.association.orphanRemoval()) {
      if (link.isInverse() && (known == null || known.reason == Reason.OTHER_SIDE)) {
        writeOtherSide(link, row);
      } else if (known != null
          && from.isDetached()
          && link.association.joinsElements()
          && !link.ordered
          && hasMoved(from, link, known)) {
        handovers.add(new Move(from, link, known));
      }
    } else if (known == null) {
      graph
          .add(List.of(row), Reason.ORPHAN)
          .forEach(
              orphan -> {
                if (orphan.isManaged()
                    || (from.isDetached()
                        ? from.row == null
                        : hidesChanges(from) && !from.type.state.contains(link))) {
                  graph.delete(orphan); // any other the provider finds, or has found, by itself
                }
              });
    } else if (hasMoved(from, link, known)) {
      moves.add(new Move(from, link, known));
    } else if (graph.saved.contains(known)) {
      graph.delete(known);
    }
  }

  /** No cascade leads to the entity, and yet its own side is what stores the association. */
  private void writeOtherSide(MappedAttribute link, Object row) {
    MappedAttribute reference = mapping.typeOf(row).attribute(link.association.mappedBy());
    Object parent = reference == null ? null : mapping.read(row, reference);
    if (reference == null
        || !graph.tracked.hasBaseline(row)
        || graph.plan.leftOut.contains(row)
        || (parent != null
            ? !reference.plural && parent != UnitMapping.UNLOADED && !graph.hasRow(parent)
            : reference.association.required())) {
      return;
    }
    graph.tracked.settle(graph.context, List.of(row));
    if (!graph.tracked.isUnsaved(mapping, row)) {
      graph.saved.addAll(graph.add(List.of(row), Reason.OTHER_SIDE));
      WrittenEntity node = Objects.requireNonNull(graph.find(row));
      if (node.reason == Reason.OTHER_SIDE && !node.sides.contains(reference)) {
        node.sides.add(reference);
        changeSets.findChanges(node);
      }
    }
  }

  private boolean hasMoved(WrittenEntity from, MappedAttribute link, WrittenEntity row) {
    MappedAttribute reference = row.type.attribute(link.association.mappedBy());
    Object parent =
        reference == null || reference.plural ? null : mapping.read(row.entity, reference);
    if (parent != null
        && parent != UnitMapping.UNLOADED
        && graph.findRow(parent) != graph.findRow(from.entity)) {
      return true;
    }
    return gains().getOrDefault(row, List.of()).stream()
        .anyMatch(other -> other.association.orphanRemoval() || other.equals(link));
  }

  /** For each entity, the cascading associations that have it now and did not at their baseline. */
  private Map<WrittenEntity, List<MappedAttribute>> gains() {
    if (gains == null) {
      Map<WrittenEntity, List<MappedAttribute>> found = new HashMap<>();
      for (WrittenEntity holder : graph.saved) {
        Snapshot base = holder.isNew() || holder.base == null ? Snapshot.BLANK : holder.base;
        BiPredicate<MappedAttribute, Object> had = linksIn(holder, base);
        mapping.forEachTarget(
            holder.entity,
            holder.type,
            (link, target) -> {
              WrittenEntity row =
                  link.association.cascades().isEmpty() ? null : graph.findRow(target);
              if (row != null && !had.test(link, target)) {
                found.computeIfAbsent(row, unused -> new ArrayList<>(1)).add(link);
              }
            });
      }
      gains = found;
    }
    return gains;
  }

  /** Sees to it that the provider does not take a moved row for an orphan of its old parent. */
  void keepMovedRows() {
    // Hibernate might clear the column after the new parent has set it, and then finds no such row.
    for (Move move : handovers) {
      Object collection =
          move.from.row != null && move.from.type.state.contains(move.link)
              ? move.link.property.get(move.from.row)
              : null;
      if (collection != null) {
        graph.context.provider.disown(collection, row -> graph.findRow(row) == move.row);
      }
    }
    for (Move move : moves) {
      WrittenEntity from = move.from;
      if (!move.link.isInverse() || from.row == null || !from.type.state.contains(move.link)) {
        continue;
      }
      Object collection = move.link.plural ? move.link.property.get(from.row) : null;
      boolean disowned =
          collection != null
              && graph.context.provider.disown(collection, row -> graph.findRow(row) == move.row);
      if (!disowned && from.changeSet != null) {
        // The row's own column decides where it is, so the old parent may as well go on listing it.
        Snapshot stored =
            Snapshot.ofRow(mapping, from.row, from.changeSet).only(from.type, move.link::equals);
        Snapshot without =
            stored.relinked(from.type, (link, row) -> graph.findRow(row) == move.row ? null : row);
        from.changeSet =
            from.changeSet.overlay(
                from.type, graph.comparison.merge(from.type, without, stored, from.changeSet));
      }
    }
  }

  /** Where the provider has deleted one all the same, the save must not pass for a success. */
  void checkMovedRows() {
    for (Move move : moves) {
      if (move.row.row != null && !graph.context.em.contains(move.row.row)) {
        throw new FormException(
            "A %s was moved out of %s.%s, whose orphanRemoval has JPA delete it. Move it by its own reference alone, add a copy in its place, or map the association without orphanRemoval."
                .formatted(move.row.type.entityName, move.from.type.entityName, move.link.name));
      }
    }
  }
}
