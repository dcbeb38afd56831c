package dev.composedforms.internal.write;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entity that one write saves or deletes. */
final class WrittenEntity {

  /** Why the write has it. */
  enum Reason {
    MEMBER,
    CASCADE,
    /** It has left or joined an inverse association. Only its own side of that is written. */
    OTHER_SIDE,
    ORPHAN
  }

  final TrackedEntity tracked;

  /** The caller's object. */
  final Object entity;

  final MappedType type;

  /** Its row at the start of the write; null if it has none yet. */
  final @Nullable RowKey key;

  private final boolean managed;
  private final boolean inserted;
  final Reason reason;

  /** The object that the persistence context has for it; null if that has not been read. */
  @Nullable Object row;

  /** What its columns hold, where the context had that object already and so was not asked. */
  @Nullable Snapshot columns;

  /**
   * Whether this write has read that object under a lock, so that no caller can have changed it.
   */
  boolean rowIsFresh;

  /** For the other side of an association: the attributes that it may write. */
  final List<MappedAttribute> sides = new ArrayList<>(0);

  /**
   * For a saved entity that is stored: what it may write. It is blank while the entity is clean.
   */
  @Nullable Snapshot mine;

  /** Those attributes of it that differ from the base; all of them until that is known. */
  Snapshot changes = Snapshot.BLANK;

  /** What its row held at the start; null until that is known. */
  @Nullable Snapshot base;

  /** For a detached entity: the new values of its row; null if it has none. */
  @Nullable Snapshot changeSet;

  /** For a new or managed entity: the baseline that the write has left it with. */
  @Nullable Snapshot written;

  WrittenEntity(UnitMapping mapping, TrackedEntity tracked, boolean managed, Reason reason) {
    this.tracked = tracked;
    this.managed = managed;
    this.reason = reason;
    entity = tracked.entity;
    type = tracked.type();
    boolean unsaved = tracked.isUnsaved();
    inserted = !managed && unsaved;
    key = unsaved ? null : mapping.key(type, entity);
    row = isDetached() ? null : entity;
  }

  Snapshot writablePartOf(Snapshot state) {
    return reason == Reason.OTHER_SIDE ? state.only(type, sides::contains) : state;
  }

  boolean isNew() {
    return inserted;
  }

  boolean isManaged() {
    return managed;
  }

  boolean isDetached() {
    return !managed && !inserted;
  }

  /** Whether nothing at all has happened to a new or managed entity since the write. */
  boolean isAsWritten() {
    return written != null
        && written.equals(tracked.baseline())
        && type.transientFields.isEmpty()
        && written.isIdenticalTo(tracked.current());
  }

  Object row() {
    return Objects.requireNonNull(row);
  }

  /**
   * Whether its baseline is the stored state, so that it can tell a rival's change from its own.
   */
  boolean hasStoredBaseline() {
    return tracked.source() == TrackedEntity.Source.STORED;
  }
}
