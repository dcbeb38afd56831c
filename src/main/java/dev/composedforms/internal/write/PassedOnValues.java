package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a stored row take a unique value that another gives up, as when rows are renumbered. A
 * database checks each UPDATE, and a provider sends them in an order of its own. So a row whose
 * value is wanted gets its new one ahead of the flush, by a statement for just those columns. Where
 * rows wait for each other, one of them steps aside to a free number.
 */
final class PassedOnValues {

  /**
   * A row that gets other values in the columns of unique keys. Where its keys share no changed
   * column it counts once for each, so that its name does not wait for its position.
   */
  private static final class Row {
    final WrittenEntity node;
    final Map<UniqueKey, Map<List<MappedAttribute>, @Nullable Object>> changes =
        new LinkedHashMap<>();

    /** The rows that have its new values, and those that want its old ones. */
    final Set<Row> holders = new LinkedHashSet<>();

    final Set<Row> takers = new LinkedHashSet<>();

    Row(WrittenEntity node) {
      this.node = node;
    }

    boolean changesAny(Set<List<MappedAttribute>> ways) {
      List<String> paths = ways.stream().map(ColumnQuery::jpql).toList();
      return changes.values().stream()
          .flatMap(values -> values.keySet().stream())
          .anyMatch(way -> paths.contains(ColumnQuery.jpql(way)));
    }
  }

  private record Change(Snapshot from, Snapshot to) {}

  private final WriteGraph graph;
  private final Map<WrittenEntity, Change> changed = new LinkedHashMap<>(0);
  private final Map<WrittenEntity, List<Row>> rows = new LinkedHashMap<>(0);
  private final Map<UniqueKey, Set<WrittenEntity>> written = new LinkedHashMap<>(0);

  /** It asks the database only if one row gets a value that another had in the same column. */
  PassedOnValues(WriteGraph graph) {
    this.graph = graph;
    boolean flushed = graph.hasManaged() && graph.context.provider.mayHaveFlushed(graph.context.em);
    graph.forEachSaved(
        node -> !node.isNew() && node.row != null, node -> noteChanges(node, flushed));
    if (changed.size() > 1) {
      keysInQuestion().forEach(this::link);
    }
  }

  /** A managed entity's baseline is older than its row once the transaction has written that. */
  private void noteChanges(WrittenEntity node, boolean flushed) {
    Snapshot loaded = flushed && node.isManaged() ? loaded(node) : Snapshot.BLANK;
    if (!loaded.isBlank() && node.mine != null) {
      Snapshot mine = node.mine.only(node.type, loaded::has);
      Snapshot changes = graph.comparison.changes(node.type, loaded, mine);
      if (!changes.isBlank()) {
        changed.put(node, new Change(loaded, changes));
      }
    } else if (!node.changes.isBlank()) {
      changed.put(node, new Change(node.base != null ? node.base : loaded(node), node.changes));
    }
  }

  private Snapshot loaded(WrittenEntity node) {
    return Snapshot.asLoaded(graph.context, node.row()).withoutCollections(node.type);
  }

  private Set<UniqueKey> keysInQuestion() {
    Set<Object> taken = new HashSet<>();
    changed.forEach(
        (node, change) -> taken.addAll(graph.comparison.columnValues(node.type, change.to)));
    Set<MappedType> asked = new HashSet<>();
    Set<UniqueKey> keys = new LinkedHashSet<>();
    changed.forEach(
        (node, change) -> {
          if (!asked.contains(node.type)
              && !Collections.disjoint(
                  taken, graph.comparison.columnValues(node.type, change.from, change.to::has))) {
            asked.add(node.type);
            keys.addAll(UniqueKey.of(graph, node));
          }
        });
    return keys;
  }

  private void link(UniqueKey key) {
    List<WrittenEntity> nodes =
        changed.keySet().stream()
            .filter(node -> key.type().type.isInstance(node.entity))
            .filter(node -> key.ways().stream().anyMatch(way -> changes(node, way)))
            .toList();
    if (nodes.isEmpty()) {
      return;
    }
    IdentityHashMap<Object, List<List<?>>> stored =
        key.stored(nodes.stream().map(WrittenEntity::row).toList());
    Map<List<?>, List<Row>> byOldValues = new HashMap<>();
    Map<Row, List<?>> newValues = new LinkedHashMap<>();
    for (WrittenEntity node : nodes) {
      List<List<?>> before = stored.get(node.row());
      if (before != null) {
        List<List<?>> after = key.valuesOf(node.entity);
        Map<List<MappedAttribute>, @Nullable Object> changes = new LinkedHashMap<>();
        for (int i = 0; i < after.size(); i++) {
          List<MappedAttribute> way = key.ways().get(i);
          if (changes(node, way) && !after.get(i).equals(before.get(i))) {
            changes.put(way, UniqueKey.valueAt(node.entity, way));
          } else {
            after.set(i, before.get(i));
          }
        }
        if (!changes.isEmpty()) {
          Row row = rowFor(node, changes.keySet());
          row.changes.put(key, changes);
          byOldValues.computeIfAbsent(loose(before), unused -> new ArrayList<>(1)).add(row);
          newValues.put(row, loose(after));
        }
      }
    }
    newValues.forEach(
        (row, values) -> {
          for (Row holder :
              values.contains(null)
                  ? List.<Row>of()
                  : byOldValues.getOrDefault(values, List.of())) {
            if (!holder.equals(row)) {
              row.holders.add(holder);
              holder.takers.add(row);
            }
          }
        });
  }

  private boolean changes(WrittenEntity node, List<MappedAttribute> way) {
    return UniqueKey.last(way).updatable
        && Objects.requireNonNull(changed.get(node))
            .to
            .has(Objects.requireNonNull(node.type.attribute(way.get(0).name)));
  }

  private Row rowFor(WrittenEntity node, Set<List<MappedAttribute>> ways) {
    List<Row> known = rows.computeIfAbsent(node, unused -> new ArrayList<>(1));
    for (Row row : known) {
      if (row.changesAny(ways)) {
        return row;
      }
    }
    known.add(new Row(node));
    return known.get(known.size() - 1);
  }

  /** A collation may mind neither case nor trailing spaces. */
  private static List<?> loose(List<List<?>> byWay) {
    List<@Nullable Object> values = new ArrayList<>();
    byWay.forEach(values::addAll);
    values.replaceAll(
        value -> value instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : value);
    return values;
  }

  private List<Row> wanted() {
    return rows.values().stream()
        .flatMap(List::stream)
        .filter(row -> !row.takers.isEmpty())
        .toList();
  }

  boolean exist() {
    return !wanted().isEmpty();
  }

  /**
   * Frees the wanted values. The rows that are deleted must be gone. A row that has stepped aside
   * gets its new number as soon as that is free, since a new row may want the one it has.
   */
  void free() {
    if (rows.isEmpty()) {
      return;
    }
    List<Row> wanted = wanted();
    Deque<Row> ready = new ArrayDeque<>();
    wanted.stream().filter(row -> row.holders.isEmpty()).forEach(ready::add);
    writeAhead(ready);
    for (Row row : wanted) {
      if (!row.holders.isEmpty() && stepAside(row)) {
        release(row, ready);
        writeAhead(ready);
      }
    }
  }

  private void writeAhead(Deque<Row> ready) {
    while (!ready.isEmpty()) {
      Row row = ready.remove();
      if (writeAhead(row)) {
        release(row, ready);
      }
    }
  }

  private static void release(Row holder, Deque<Row> ready) {
    for (Row taker : holder.takers) {
      if (taker.holders.remove(holder) && taker.holders.isEmpty() && !taker.takers.isEmpty()) {
        ready.add(taker);
      }
    }
  }

  /** False if it is to refer to an entity that has no row yet. */
  private boolean writeAhead(Row row) {
    for (Map<List<MappedAttribute>, @Nullable Object> values : row.changes.values()) {
      if (values.values().stream()
          .anyMatch(
              value -> value != null && graph.mapping.isEntity(value) && graph.isNew(value))) {
        return false;
      }
    }
    row.changes.forEach((key, values) -> write(key, row.node, values));
    return true;
  }

  /** False if it changes no number, as where two rows swap their names. */
  private boolean stepAside(Row row) {
    if (!row.changes.values().stream()
        .allMatch(values -> values.keySet().stream().anyMatch(UniqueKey::isNumber))) {
      return false;
    }
    row.changes.forEach(
        (key, values) -> {
          List<MappedAttribute> number =
              values.keySet().stream().filter(UniqueKey::isNumber).findFirst().orElseThrow();
          write(
              key,
              row.node,
              Collections.singletonMap(number, key.freeNumber(row.node.row(), number)));
        });
    return true;
  }

  private void write(
      UniqueKey key, WrittenEntity node, Map<List<MappedAttribute>, @Nullable Object> values) {
    key.update(node.row(), values);
    written.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(node);
  }

  /** After the flush. A provider may leave a column out, as where a listener has set it back. */
  void finish() {
    written.forEach(
        (key, nodes) -> {
          IdentityHashMap<Object, List<List<?>>> stored =
              key.stored(nodes.stream().map(WrittenEntity::row).toList());
          for (WrittenEntity node : nodes) {
            List<List<?>> now = stored.get(node.row());
            List<List<?>> wanted = key.valuesOf(node.row());
            Map<List<MappedAttribute>, @Nullable Object> missed = new LinkedHashMap<>();
            for (int i = 0; now != null && i < now.size(); i++) {
              List<MappedAttribute> way = key.ways().get(i);
              if (changes(node, way) && !now.get(i).equals(wanted.get(i))) {
                missed.put(way, UniqueKey.valueAt(node.row(), way));
              }
            }
            if (!missed.isEmpty()) {
              key.update(node.row(), missed);
            }
          }
        });
  }
}
