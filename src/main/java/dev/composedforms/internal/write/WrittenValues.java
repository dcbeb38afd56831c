package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.SnapshotWriter;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which entities a save has found new, and which values of the others it has replaced. */
public final class WrittenValues {

  /** What a persistent property held before. */
  public record Replaced(@Nullable Object value) {}

  private record Edit(
      SnapshotComparison comparison, MappedType type, Snapshot base, Snapshot changes) {}

  private final Set<Object> unsaved = IdentityKey.newSet();
  private final IdentityHashMap<Object, Edit> edits = new IdentityHashMap<>(2);

  /** Call it once the changes are known. A later write of the same save adds to an earlier one. */
  void note(WriteGraph graph) {
    for (WrittenEntity node : graph.deleted) {
      if (node.isNew()) {
        unsaved.add(node.entity);
      }
    }
    for (WrittenEntity node : graph.saved) {
      if (node.isNew()) {
        unsaved.add(node.entity);
      } else if (node.base != null && !node.changes.isBlank()) {
        edits.merge(
            node.entity,
            new Edit(graph.comparison, node.type, node.base, node.changes),
            (first, later) ->
                new Edit(
                    first.comparison,
                    first.type,
                    later.base.overlay(first.type, first.base.only(first.type, first.changes::has)),
                    first.changes.overlay(first.type, later.changes)));
      }
    }
  }

  public boolean wasNew(Object entity) {
    return unsaved.contains(entity);
  }

  /** Whether the save has found the entity new, or has changed it. */
  public boolean has(Object entity) {
    return wasNew(entity) || edits.containsKey(entity);
  }

  /** Null unless the save has changed that property, or that path through embeddables. */
  public @Nullable Replaced replaced(Object entity, String path) {
    Edit edit = edits.get(entity);
    if (edit == null) {
      return null;
    }
    MappedType type = edit.type;
    MappedAttribute attribute = null;
    Object before = edit.base;
    Object after = edit.changes;
    for (FormPath.Segment step : FormPath.parse(path).segments()) {
      attribute = type == null ? null : type.attribute(step.text());
      if (attribute == null) {
        return null;
      }
      before = before instanceof Snapshot values ? values.get(attribute) : null;
      after = after instanceof Snapshot values ? values.get(attribute) : null;
      if (before == UnitMapping.UNLOADED || after == UnitMapping.UNLOADED) {
        return null;
      }
      type = attribute.embedded;
    }
    return attribute == null || edit.comparison.same(attribute, before, after)
        ? null
        : new Replaced(
            SnapshotWriter.copying(edit.comparison, same -> same).valueOf(attribute, before));
  }
}
