package dev.composedforms.internal.baseline;

import static dev.composedforms.internal.jpa.mapping.UnitMapping.UNLOADED;

import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.ColumnValues;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values that an entity was saved with, and that the database gives back otherwise. A later read
 * has to be compared with what was read back, or a converter would pass for a rival.
 */
public record AlteredValues(Snapshot written, Snapshot readBack) {

  /** Reads back those values that a write has just stored and that may not be kept as they are. */
  public static void readBack(
      TrackedEntities tracked, JpaContext context, Map<TrackedEntity, Snapshot> written) {
    if (written.isEmpty()) {
      return;
    }
    SnapshotComparison comparison = new SnapshotComparison(context.mapping, tracked);
    List<TrackedEntity> entries = List.copyOf(written.keySet());
    Map<IdentityKey, Snapshot> rows =
        new StoredRows(tracked, context, entries)
            .read(entries, entry -> Objects.requireNonNull(written.get(entry)), true);
    written.forEach(
        (entry, values) -> {
          MappedType type = entry.type();
          Snapshot row = rows.getOrDefault(new IdentityKey(entry.entity), Snapshot.BLANK);
          AlteredValues earlier = entry.altered;
          if (earlier != null) {
            entry.altered =
                new AlteredValues(
                    earlier.written.overlay(type, values), earlier.readBack.overlay(type, row));
          } else if (comparison.differ(type, values, row)) {
            entry.altered = new AlteredValues(values, row);
          }
        });
  }

  /** Whether {@link #mayBeAltered} can be true for any value of such an entity. */
  public static boolean mayOccurIn(MappedType type) {
    return type.version == null || type.hasConverters;
  }

  /**
   * Whether a value of a snapshot is worth reading back. With a version, only a reload needs it.
   */
  public static boolean mayBeAltered(MappedType type, MappedAttribute attribute, Snapshot written) {
    return written.has(attribute)
        && mayBeAltered(attribute, written.get(attribute), type.version == null);
  }

  private static boolean mayBeAltered(
      MappedAttribute attribute, @Nullable Object value, boolean byColumn) {
    if (value instanceof Snapshot.Elements elements) {
      return attribute.kind != MappedAttribute.Kind.ENTITY
          && elements.values().stream().anyMatch(each -> mayBeAltered(attribute, each, byColumn));
    } else if (value instanceof Snapshot inner) {
      return Objects.requireNonNull(attribute.embedded).attributes.stream()
          .anyMatch(part -> mayBeAltered(part, inner.get(part), byColumn));
    }
    return value != UNLOADED
        && attribute.kind == MappedAttribute.Kind.BASIC
        && attribute.updatable
        && (attribute.converted
            || (byColumn && !ColumnValues.isKeptAsItIs(value, attribute.column)));
  }

  /**
   * The stored state as the form would have it: with the base's value wherever the database holds
   * just what became of that.
   *
   * @param unread whether the base may have been written and not read back. Then a value also
   *     counts that is the base's as a column might round it
   */
  public static Snapshot undo(
      SnapshotComparison comparison,
      @Nullable TrackedEntity entry,
      MappedType type,
      Snapshot base,
      Snapshot stored,
      boolean unread) {
    AlteredValues altered = entry == null ? null : entry.altered;
    Snapshot expected =
        altered == null
            ? base
            : comparison.agreed(type, base, altered.written, altered.readBack, base);
    return rounded(
        type,
        base,
        altered == null ? stored : comparison.agreed(type, expected, stored, base, stored),
        unread);
  }

  /**
   * The same for an entity as it was read, so that a default from {@code PostLoad} is no rival's
   * value.
   *
   * @param columns gives the same read before that callback, as far as it is known
   */
  public static Snapshot undo(
      SnapshotComparison comparison,
      TrackedEntity entry,
      Snapshot base,
      Snapshot stored,
      Supplier<Snapshot> columns,
      boolean unread) {
    MappedType type = entry.type();
    Snapshot theirs = undo(comparison, entry, type, base, stored, unread);
    if (!comparison.differ(type, base, theirs)) {
      return theirs;
    }
    Snapshot raw =
        undo(comparison, entry, type, base, columns.get().withoutCollections(type), unread);
    return comparison.agreed(type, base, raw, base, theirs);
  }

  /**
   * The columns, with a managed object's value wherever that is only what {@code PostLoad} makes of
   * a null. EclipseLink's shared cache hands such a value out as if it were stored.
   */
  public static Snapshot withLoadDefaults(
      TrackedEntities tracked,
      JpaContext context,
      TrackedEntity entry,
      Snapshot loaded,
      Snapshot columns) {
    MappedType type = entry.type();
    Snapshot missing =
        loaded.only(
            type,
            each ->
                each.kind == MappedAttribute.Kind.BASIC
                    && !each.plural
                    && loaded.get(each) != null
                    && columns.get(each) == null);
    if (missing.isBlank()) {
      return columns;
    }
    IdentityKey key = new IdentityKey(entry.entity);
    Map<IdentityKey, Snapshot> raw = new HashMap<>();
    Snapshot shown =
        new StoredRows(tracked, context, List.of(entry))
            .withColumns(raw)
            .read(List.of(entry), unused -> missing, true)
            .getOrDefault(key, Snapshot.BLANK);
    Snapshot defaults =
        shown.only(type, each -> raw.getOrDefault(key, Snapshot.BLANK).get(each) == null);
    return new SnapshotComparison(context.mapping, tracked)
        .agreed(type, missing, defaults, missing, columns);
  }

  private static Snapshot rounded(MappedType type, Snapshot base, Snapshot stored, boolean unread) {
    return stored.map(
        type,
        attribute -> {
          Object known = base.get(attribute);
          Object value = stored.raw(attribute);
          if (known instanceof Snapshot inner && value instanceof Snapshot other) {
            return rounded(Objects.requireNonNull(attribute.embedded), inner, other, unread);
          }
          return ColumnValues.isPadded(known, value)
                  || (unread && ColumnValues.isRounded(known, value))
              ? known
              : value;
        });
  }
}
