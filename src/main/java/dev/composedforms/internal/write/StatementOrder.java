package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets the statements to the database in a safe order: deletes, then updates that free a unique
 * value, then inserts and the other updates. Providers go the other way round. Where no two rows of
 * a table could collide, there is one flush in the provider's order.
 */
final class StatementOrder {
  private final WriteGraph graph;
  private final JpaContext context;
  private final UnitMapping mapping;
  private final Deletions deletions;
  private final Insertions insertions;
  private final SnapshotWriter writer;
  private final UntrackedCollections untracked;

  private final List<WrittenEntity> updated = new ArrayList<>(0);
  private final List<WrittenEntity> inserted = new ArrayList<>(0);
  private @Nullable Set<Object> newValues;

  StatementOrder(WriteGraph graph, Deletions deletions) {
    this.graph = graph;
    this.deletions = deletions;
    context = graph.context;
    mapping = graph.mapping;
    insertions = new Insertions(graph);
    untracked = new UntrackedCollections(graph);
    writer = SnapshotWriter.copying(graph.comparison, graph::managed);
    for (WrittenEntity node : graph.saved) {
      if (node.changeSet != null) {
        updated.add(node);
      } else if (node.isNew()) {
        inserted.add(node);
      }
    }
  }

  void flush() {
    if (graph.onlyInserts()) {
      insert();
      insertions.flushInOrder(inserted);
      return;
    }
    boolean early = mayCollide(deletions.first());
    PassedOnValues passedOn = new PassedOnValues(graph);
    Runnable usualOrder = early ? deleteFirst(deletions.first(), passedOn.exist()) : () -> {};
    try {
      passedOn.free();
      updateBeforeInserts();
      apply(attribute -> !attribute.plural && attribute.kind == MappedAttribute.Kind.BASIC);
      // A child with a join column must be in its parent's collection when it is inserted.
      apply(StatementOrder::joinsElements);
      insert();
      apply(attribute -> !attribute.plural);
      apply(attribute -> attribute.plural);
      boolean together = !early && deletions.canGoWithUpdates();
      if (!early) {
        deletions.remove(deletions.first());
      }
      if (together) {
        deletions.remove(deletions.last());
      }
      untracked.announce();
      insertions.flushInOrder(inserted);
      untracked.rewrite();
      if (!together && !deletions.last().isEmpty()) {
        deletions.remove(deletions.last());
        context.flush();
      }
    } finally {
      usualOrder.run();
    }
    passedOn.finish();
    deletions.noteDeleted();
  }

  private void insert() {
    for (WrittenEntity node : inserted) {
      if (hasJoinedElements(node.type)) {
        insertions.persist(node);
      }
    }
    inserted.forEach(insertions::persist);
  }

  private static boolean joinsElements(MappedAttribute attribute) {
    return attribute.association.joinsElements()
        || (attribute.embedded != null && hasJoinedElements(attribute.embedded));
  }

  private static boolean hasJoinedElements(MappedType type) {
    for (MappedAttribute link : type.links) {
      if (joinsElements(link)) {
        return true;
      }
    }
    return false;
  }

  private void apply(Predicate<MappedAttribute> attributes) {
    for (WrittenEntity node : updated) {
      writer.write(node.row(), Objects.requireNonNull(node.changeSet), attributes);
    }
  }

  /** Whether a row is written to the table of a deleted one, or of one that its cascade takes. */
  private boolean mayCollide(List<WrittenEntity> deleted) {
    Set<MappedType> emptied = new HashSet<>();
    deleted.forEach(node -> addWithCascades(node.type, emptied));
    return !emptied.isEmpty()
        && graph.saved.stream()
            .anyMatch(
                node ->
                    writesColumns(node)
                        && emptied.stream().anyMatch(type -> type.root == node.type.root));
  }

  private void addWithCascades(MappedType type, Set<MappedType> types) {
    if (types.add(type)) {
      type.links.stream()
          .filter(link -> link.association.cascadesRemove())
          .forEach(link -> addWithCascades(mapping.type(link.valueType), types));
    }
  }

  private boolean writesColumns(WrittenEntity node) {
    if (node.isManaged()) {
      Snapshot loaded =
          Snapshot.asLoaded(context, node.entity).only(node.type, attribute -> !attribute.plural);
      return loaded.isBlank()
          || graph.comparison.differ(node.type, loaded, Snapshot.of(mapping, node.entity));
    }
    return node.isNew()
        || (node.changeSet != null
            && !node.changeSet
                .only(node.type, attribute -> !attribute.plural && !attribute.isInverse())
                .isBlank());
  }

  /** Returns what gives the provider its usual order back. */
  private Runnable deleteFirst(List<WrittenEntity> due, boolean atOnce) {
    Set<MappedType> types = due.stream().map(node -> node.type).collect(Collectors.toSet());
    boolean updatesMustPrecede =
        graph.saved.stream()
                .map(node -> node.type)
                .distinct()
                .anyMatch(type -> ownsLinkTo(type, types))
            || graph.saved.stream().anyMatch(StatementOrder::mayOrphanWhatItOwns);
    // A flush for the deletes alone would validate a parent that has none of its new rows yet.
    Runnable remove = () -> deletions.remove(due);
    Runnable usualOrder =
        atOnce || updatesMustPrecede || !types.stream().allMatch(StatementOrder::isLeaf)
            ? null
            : context.provider.deleteFirst(context.em, remove, deletions.holdingCollections());
    if (usualOrder == null) {
      flushAhead(types, remove);
      return () -> {};
    }
    return usualOrder;
  }

  private static boolean mayOrphanWhatItOwns(WrittenEntity node) {
    return node.type.links.stream()
        .anyMatch(
            link ->
                !link.isInverse()
                    && link.association.orphanRemoval()
                    && (node.isManaged() || (node.changeSet != null && node.changeSet.has(link))));
  }

  private static boolean ownsLinkTo(MappedType holder, Set<MappedType> targets) {
    return holder.links.stream()
        .anyMatch(
            link ->
                link.embedded != null
                    ? ownsLinkTo(link.embedded, targets)
                    : !link.isInverse()
                        && targets.stream()
                            .anyMatch(type -> link.valueType.isAssignableFrom(type.type)));
  }

  private static boolean isLeaf(MappedType type) {
    return type.attributes.stream()
        .allMatch(
            each ->
                !each.plural
                    && (each.kind != MappedAttribute.Kind.ENTITY
                        || (each.isForeignKey() && !each.association.oneToOne()))
                    && (each.embedded == null || isLeaf(each.embedded)));
  }

  /**
   * Providers insert before they update, so a new row could not take a value that another gives up.
   */
  private void updateBeforeInserts() {
    if (inserted.isEmpty()) {
      return;
    }
    Set<Class<?>> tables = new HashSet<>();
    inserted.forEach(node -> tables.add(node.type.root));
    List<WrittenEntity> early = new ArrayList<>(0);
    graph.forEachSaved(
        node ->
            !node.isNew()
                && tables.contains(node.type.root)
                && writesColumns(node)
                && mayFreeValue(node),
        early::add);
    if (!early.isEmpty()) {
      flushAhead(
          Set.of(),
          () -> early.stream().filter(WrittenEntity::isDetached).forEach(this::applyWithoutNew));
    }
  }

  /**
   * Whether a new row of the same table has a value that this one has in the database, and gives
   * up.
   */
  private boolean mayFreeValue(WrittenEntity node) {
    Snapshot wanted = node.changeSet != null ? node.changeSet : Snapshot.of(mapping, node.entity);
    Snapshot stored =
        Snapshot.asLoaded(context, node.row()).only(node.type, attribute -> !attribute.plural);
    if (stored.isBlank()) {
      return true;
    }
    Snapshot givenUp = graph.comparison.changes(node.type, wanted, stored);
    if (newValues == null) {
      Set<Object> values = new HashSet<>();
      inserted.forEach(
          other ->
              values.addAll(graph.comparison.columnValues(other.type, other.tracked.current())));
      newValues = values;
    }
    return !Collections.disjoint(newValues, graph.comparison.columnValues(node.type, givenUp));
  }

  private void applyWithoutNew(WrittenEntity node) {
    Snapshot changeSet = Objects.requireNonNull(node.changeSet);
    writer.write(
        node.row(),
        changeSet,
        attribute -> {
          List<Object> targets = new ArrayList<>();
          changeSet
              .only(node.type, attribute::equals)
              .forEachLink(node.type, (link, target) -> targets.add(target));
          return !attribute.association.orphanRemoval()
              && !attribute.isInverse()
              && targets.stream().noneMatch(graph::isNew);
        });
  }

  /**
   * Flushes some changes ahead of the rest. The caller's managed entities have all of theirs
   * already, so for that long their new rows are hidden. Those that hid any, and those of some
   * types, get their stored values too: they must be neither updated nor validated yet.
   */
  private void flushAhead(Set<MappedType> rewoundTypes, Runnable changes) {
    SnapshotWriter own = SnapshotWriter.relinking(graph.comparison);
    Map<IdentityKey, Snapshot> heldBack = new LinkedHashMap<>();
    List<Object> rewound = new ArrayList<>();
    for (WrittenEntity node :
        Stream.concat(graph.saved.stream(), graph.deleted.stream())
            .filter(WrittenEntity::isManaged)
            .toList()) {
      insertions.persistParents(node, Set.of());
      Snapshot now = Snapshot.of(mapping, node.entity);
      Snapshot hidden =
          now.relinked(
              node.type,
              (link, target) ->
                  graph.isNew(target) && !context.em.contains(target) ? null : target);
      boolean hides = graph.comparison.differ(node.type, now, hidden);
      if ((hides || rewoundTypes.contains(node.type)) && context.em.contains(node.entity)) {
        heldBack.put(new IdentityKey(node.entity), now);
        own.write(node.entity, hidden, node.type.links::contains);
        if (mapping.id(node.entity) != null
            && (rewoundTypes.contains(node.type) || !mayFreeValue(node))) {
          rewound.add(node.entity);
        }
      }
    }
    try {
      for (Object entity : rewound) {
        Runnable unchanged = context.provider.unchangedMark(context.em, entity);
        writer.write(
            entity,
            Snapshot.asLoaded(context, entity),
            attribute -> !attribute.plural && !mapping.typeOf(entity).links.contains(attribute));
        unchanged.run();
      }
      changes.run();
      untracked.announce();
      context.flush();
      heldBack.keySet().forEach(entity -> rehashSets(entity.object()));
    } finally {
      own.writeAll(heldBack);
    }
  }

  /**
   * The provider now knows the rows by their new hash codes. At the next flush it would miss one in
   * a set that still files it under the old one, and take it for removed.
   */
  private void rehashSets(Object entity) {
    for (UnitMapping.Link link : mapping.links(entity)) {
      if (link.value() instanceof Set<?> rows) {
        Containers.rehash(rows, new ArrayList<>(rows));
      }
    }
  }
}
