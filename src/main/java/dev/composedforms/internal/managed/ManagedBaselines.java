package dev.composedforms.internal.managed;

import dev.composedforms.internal.baseline.HandedInEntities;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.StoredRows;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.baseline.TrackedEntity.Source;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.transaction.TransactionHooks;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the baselines of managed entities, which JPA writes whether or not a form is saved. */
public final class ManagedBaselines {

  private final TrackedEntities tracked;
  private final JpaContext context;
  private final UnitMapping mapping;

  public ManagedBaselines(TrackedEntities tracked, JpaContext context) {
    this.tracked = tracked;
    this.context = context;
    mapping = context.mapping;
  }

  /**
   * For entities that a form finds managed. The hooks are null if no transaction can commit.
   *
   * @return whether a baseline has gained an entity that the caller had taken out before, unseen
   */
  public boolean take(
      List<TrackedEntity> managed, HandedInEntities handedIn, @Nullable TransactionHooks hooks) {
    boolean gained = hooks != null && noteCommittedState(managed, handedIn, hooks);
    renewAtCommit(managed, hooks);
    return gained;
  }

  /** Until its first flush, the context knows what a rollback will leave in the database. */
  private boolean noteCommittedState(
      List<TrackedEntity> managed, HandedInEntities handedIn, TransactionHooks hooks) {
    List<TrackedEntity> first =
        managed.stream().filter(entry -> !isManagedIn(entry, hooks)).toList();
    first.forEach(entry -> entry.committed = null);
    List<TrackedEntity> due =
        managed.stream()
            .filter(entry -> entry.committed == null || entry.hasLoadedMoreThan(entry.committed))
            .toList();
    Map<IdentityKey, Snapshot> states =
        due.isEmpty() || context.provider.mayHaveFlushed(context.em)
            ? Map.of()
            : unflushedStates(due, managed);
    boolean gained = false;
    for (TrackedEntity entry : due) {
      Snapshot loaded = states.get(new IdentityKey(entry.entity));
      if (loaded != null) {
        Snapshot seen = Objects.requireNonNull(entry.baseline());
        entry.take(seen, Source.SEEN);
        Snapshot known = entry.committed;
        Snapshot stored =
            handedIn.baseline(entry, entry.current(), loaded, rows -> loadedRows(entry, rows));
        entry.committed =
            entry.committed == null ? stored : entry.committed.completedBy(entry.type(), stored);
        entry.take(entry.committed.completedBy(entry.type(), seen), Source.SEEN);
        gained |= !entry.committed.equals(known) && hasUnseenRow(entry);
      }
    }
    if (!first.isEmpty()) {
      hooks.onRollback(
          () ->
              first.stream()
                  .filter(ManagedBaselines::knowsCommittedState)
                  .forEach(
                      entry -> entry.take(Objects.requireNonNull(entry.committed), Source.STORED)));
    }
    return gained;
  }

  private boolean hasUnseenRow(TrackedEntity entry) {
    List<Object> unseen = new ArrayList<>(0);
    Objects.requireNonNull(entry.baseline())
        .forEachLink(
            entry.type(),
            (link, target) -> {
              if (link.association.cascadesWrites()
                  && !mapping.isUninitialized(target)
                  && tracked.find(mapping.unproxy(target)) == null) {
                unseen.add(target);
              }
            });
    return !unseen.isEmpty();
  }

  /**
   * Rows that the context has had in a collection. If one is missing, the caller has removed it.
   */
  private Collection<?> loadedRows(TrackedEntity entry, MappedAttribute rows) {
    if (!entry.type().state.contains(rows)) {
      return List.of();
    }
    Object loaded = context.provider.loadedValues(context.em, entry.entity).get(rows.name);
    return loaded != null && context.provider.hasElements(loaded)
        ? Containers.elements(loaded)
        : context.provider.formerElements(
            context.em, entry.entity, rows.name, rows.property.get(entry.entity));
  }

  private static boolean isManagedIn(TrackedEntity entry, @Nullable TransactionHooks hooks) {
    return entry.managedIn != null && entry.managedIn.get() == hooks;
  }

  private static boolean knowsCommittedState(TrackedEntity entry) {
    return entry.source() == Source.MANAGED && entry.committed != null;
  }

  /** It takes a query only for a collection that the caller has changed already. */
  private Map<IdentityKey, Snapshot> unflushedStates(
      List<TrackedEntity> entries, List<TrackedEntity> all) {
    Map<IdentityKey, Snapshot> states = new HashMap<>();
    List<TrackedEntity> incomplete = new ArrayList<>(0);
    for (TrackedEntity entry : entries) {
      Snapshot loaded = Snapshot.asLoaded(context, entry.entity);
      if (!loaded.isBlank()) {
        loaded =
            loaded
                .completedBy(entry.type(), Snapshot.ofRememberedCollections(mapping, entry.entity))
                // Hibernate remembers a row that was added before its bag was loaded as one of the
                // loaded.
                .relinked(
                    entry.type(),
                    (link, target) ->
                        link.plural && tracked.isUnsaved(mapping, mapping.unproxy(target))
                            ? null
                            : target);
        states.put(new IdentityKey(entry.entity), loaded);
        if (entry.hasLoadedMoreThan(loaded)) {
          incomplete.add(entry);
        }
      }
    }
    if (!incomplete.isEmpty()) {
      new StoredRows(tracked, context, all)
          .read(incomplete, true)
          .forEach(
              (entity, stored) ->
                  states.merge(
                      entity,
                      stored,
                      (loaded, row) -> loaded.completedBy(mapping.typeOf(entity.object()), row)));
    }
    return states;
  }

  /**
   * Has the commit give the entities a new baseline. If there is none, or an entity has left the
   * context by then, it counts as handed in anew.
   */
  public void renewAtCommit(List<TrackedEntity> managed, @Nullable TransactionHooks hooks) {
    List<TrackedEntity> due = new ArrayList<>(0);
    for (TrackedEntity entry : managed) {
      Snapshot known = Objects.requireNonNull(entry.baseline());
      entry.take(
          entry.hasLoadedMoreThan(known) ? known.completedBy(entry.type(), entry.current()) : known,
          Source.MANAGED);
      if (!isManagedIn(entry, hooks)) {
        entry.managedIn = new WeakReference<>(hooks);
        due.add(entry);
      }
    }
    if (hooks != null && !due.isEmpty()) {
      hooks.beforeCommit(() -> due.removeIf(entry -> !context.isWrittenAtCommit(entry.entity)));
      hooks.onCommit(
          () -> {
            for (TrackedEntity entry : due) {
              if (entry.source() == Source.MANAGED) {
                entry.takeCurrent(Source.STORED);
              }
            }
          });
    }
  }

  /** The entities have been put back to their baselines, so the provider has nothing to write. */
  public void forgetChanges(List<TrackedEntity> entries) {
    List<TrackedEntity> managed =
        entries.stream().filter(ManagedBaselines::knowsCommittedState).toList();
    if (!managed.isEmpty() && !context.provider.mayHaveFlushed(context.em)) {
      managed.forEach(entry -> context.provider.forgetChanges(context.em, entry.entity));
    }
  }
}
