package dev.composedforms.internal.baseline;

import dev.composedforms.internal.baseline.TrackedEntity.Source;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.transaction.Transactions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the baseline of the entities that a form sees for the first time, in one persistence
 * context.
 */
public final class BaselineTaker {

  private final TrackedEntities tracked;
  private final JpaContext context;
  private final UnitMapping mapping;
  private final Transactions transactions;
  private final HandedInEntities handedIn;

  public BaselineTaker(
      TrackedEntities tracked,
      JpaContext context,
      Transactions transactions,
      HandedInEntities handedIn) {
    this.tracked = tracked;
    this.context = context;
    this.transactions = transactions;
    this.handedIn = handedIn;
    mapping = context.mapping;
  }

  /**
   * Notes what the entities hold, where that is not known yet. It reads nothing, and returns those
   * that are managed.
   */
  public List<TrackedEntity> takeMissing(List<TrackedEntity> entries) {
    boolean open = transactions.isOpen();
    boolean mayManage = open || !context.transactionScoped;
    List<TrackedEntity> managed = new ArrayList<>(0);
    entries.forEach(new LateLoads(tracked, mapping)::complete);
    for (TrackedEntity entry : entries) {
      context.provider.prepareForEdits(entry.entity);
      boolean unsaved = entry.isUnsaved();
      TransientFields.complete(entry);
      if (entry.snapshot == null) {
        Source stored =
            entry.origin == TrackedEntity.Origin.REFERENCE ? Source.STORED : Source.SEEN;
        entry.takeFirst(entry.current(), unsaved ? Source.UNSAVED : stored);
      } else if (isOutdated(entry, entry.snapshot, unsaved)) {
        entry.takeCurrent(unsaved ? Source.UNSAVED : Source.SEEN);
      } else if (entry.source != Source.MANAGED && entry.managedIn == null) {
        continue;
      }
      if (unsaved) {
        continue;
      }
      if (mayManage && context.manages(entry.entity)) {
        managed.add(entry);
      } else if (!open || transactions.allowsQueries()) {
        // A doomed transaction is left out, since its rollback gives the entity its baseline back.
        // Older WildFlys have another context answer in it.
        // With no transaction, each question may open a context. One answer stands for all then.
        mayManage &= open || !managed.isEmpty();
        entry.source = entry.source == Source.MANAGED ? Source.SEEN : entry.source;
        entry.managedIn = null;
      }
    }
    return managed;
  }

  /** Whether someone else has saved the very object since. */
  private boolean isOutdated(TrackedEntity entry, Snapshot snapshot, boolean unsaved) {
    MappedAttribute version = entry.type().version;
    return entry.source == Source.UNSAVED
        ? !unsaved
        : entry.source == Source.STORED
            && version != null
            && snapshot.has(version)
            && !BasicValues.same(snapshot.get(version), version.property.get(entry.entity));
  }

  /**
   * Reads the stored state of the entities that were handed in, to learn what the caller has
   * changed in them and what a rival changes later.
   */
  public void confirm(List<TrackedEntity> entries) {
    List<TrackedEntity> due = new ArrayList<>(0);
    for (TrackedEntity entry : entries) {
      if (entry.source == Source.SEEN
          || entry.source == Source.UNCERTAIN
          || (entry.source == Source.STORED && !entry.isConfirmed())) {
        due.add(entry);
      }
    }
    if (due.isEmpty() || !transactions.allowsQueries()) {
      return;
    }
    try {
      tracked.settle(context, due.stream().map(entry -> entry.entity).toList());
      due.stream().filter(TrackedEntity::isUnsaved).forEach(entry -> entry.source = Source.UNSAVED);
      due.removeIf(entry -> entry.source == Source.UNSAVED);
      compareWithRows(due, entries);
    } catch (RuntimeException failure) {
      // A rival may write before the next read.
      due.stream()
          .filter(entry -> entry.source == Source.SEEN)
          .forEach(entry -> entry.source = Source.UNCERTAIN);
      throw failure;
    }
  }

  private void compareWithRows(List<TrackedEntity> due, List<TrackedEntity> all) {
    Map<IdentityKey, Snapshot> rows =
        new StoredRows(tracked, context, all).read(due, transactions.isOpen());
    for (TrackedEntity entry : due) {
      MappedType type = entry.type();
      Snapshot row = rows.get(new IdentityKey(entry.entity));
      Snapshot now = entry.current();
      if (entry.source == Source.UNCERTAIN && (row == null || handedIn.isAmbiguous(entry, row))) {
        entry.take(Objects.requireNonNull(entry.snapshot).completedBy(type, now), Source.UNCERTAIN);
      } else if (row != null
          && (type.version == null
              || BasicValues.same(row.get(type.version), now.get(type.version)))) {
        entry.take(handedIn.baseline(entry, now, row), Source.STORED);
      } else {
        entry.take(
            Objects.requireNonNull(entry.snapshot).completedBy(type, now), Source.UNCONFIRMED);
      }
    }
  }

  /**
   * Takes the baseline of entities that a private context has just loaded. That costs no query
   * unless one is no longer as it was read.
   */
  public void takeLoaded(JpaContext loader, List<TrackedEntity> entries) {
    List<TrackedEntity> edited = new ArrayList<>(0);
    SnapshotComparison comparison = new SnapshotComparison(mapping, tracked);
    for (TrackedEntity entry : entries) {
      if (loader.manages(entry.entity) && mapping.id(entry.type(), entry.entity) != null) {
        Map<String, @Nullable Object> loaded =
            loader.provider.loadedValues(loader.em, entry.entity);
        Snapshot now = entry.current();
        entry.state = EntityState.STORED;
        entry.origin = TrackedEntity.Origin.LOADED;
        entry.takeFirst(now, Source.SEEN);
        entry.take(
            now.hasVeryValuesOf(entry.type(), loaded)
                ? now
                : handedIn.baseline(entry, now, Snapshot.ofValues(mapping, entry.type(), loaded)),
            Source.STORED);
        if (!now.equals(entry.snapshot) && (entry.isChanged(comparison) || !entry.isConfirmed())) {
          edited.add(entry);
        }
      }
    }
    // The loader's edits are changes. What @PostLoad has done is none, and a second read shows
    // that.
    Map<IdentityKey, Snapshot> again =
        new StoredRows(tracked, context, entries).read(edited, transactions.isOpen());
    for (TrackedEntity entry : edited) {
      Snapshot row = again.get(new IdentityKey(entry.entity));
      if (row != null) {
        Snapshot now = entry.current();
        Snapshot base = handedIn.baseline(entry, now, row);
        entry.take(comparison.agreed(entry.type(), now, row, now, base), Source.STORED);
      }
    }
  }
}
