package dev.composedforms.internal.baseline;

import dev.composedforms.internal.jpa.EntityManagerLookup;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.RowReader;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.jpa.provider.Filters;
import dev.composedforms.internal.transaction.TransactionHooks;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What a form, and the forms inside it, know about their entities. It goes by object identity. */
public final class TrackedEntities {
  /** An association that led to a member, and was cut because the member was deleted. */
  public static final class CutLink {
    public final Object holder;
    public final String attribute;
    public final Object target;

    public CutLink(Object holder, String attribute, Object target) {
      this.holder = holder;
      this.attribute = attribute;
      this.target = target;
    }
  }

  // Nested forms share it, and each has a lock of its own.
  private final Map<Object, TrackedEntity> entries =
      Collections.synchronizedMap(new IdentityHashMap<>(4));
  private final Set<CutLink> cutLinks = Collections.synchronizedSet(new LinkedHashSet<>(0));

  private final AtomicInteger keepers = new AtomicInteger();
  final UnloadedParts unloadedParts = new UnloadedParts();

  private volatile Filters loaderFilters = Filters.NONE;

  /** What the form's loader has switched on and off, and so holds for each later read. */
  public Filters loaderFilters() {
    return loaderFilters;
  }

  public void addLoaderFilters(Filters filters) {
    loaderFilters = loaderFilters.then(filters);
  }

  public void dropLoaderFilters() {
    loaderFilters = Filters.NONE;
  }

  public @Nullable TrackedEntity find(Object entity) {
    return entries.get(entity);
  }

  public boolean hasBaseline(Object entity) {
    TrackedEntity entry = find(entity);
    return entry != null && entry.snapshot != null;
  }

  /** Whether it has a baseline, which counts from when it was chosen. */
  public boolean isReference(Object entity) {
    TrackedEntity entry = find(entity);
    return entry != null && entry.isReference();
  }

  /** Whether it has a reference that is none of these. */
  public boolean hasReferenceBesides(Set<Object> entities) {
    for (TrackedEntity entry : entries()) {
      if (entry.isReference() && !entities.contains(entry.entity)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it knows of nothing but these, which must be distinct entries of its own. */
  public boolean hasOnly(List<TrackedEntity> own) {
    return entries.size() == own.size() && cutLinks.isEmpty();
  }

  /** Has the values of chosen entities, and of all that their cascades reach, count from now. */
  public void trackChosen(JpaContext context, List<Object> chosen) {
    for (TrackedEntity entry :
        Cascades.reach(this, context, chosen, Cascades.Extent.CHOSEN, this::hasBaseline)) {
      if (entry.snapshot == null && entry.origin == TrackedEntity.Origin.REFERENCE) {
        context.provider.prepareForEdits(entry.entity);
        entry.takeFirst(entry.current(), TrackedEntity.Source.STORED);
      }
    }
  }

  public TrackedEntity of(UnitMapping mapping, Object entity) {
    return of(entity).in(mapping);
  }

  /** The record of an entity whose persistence unit is not known yet. */
  public TrackedEntity of(Object entity) {
    return entries.computeIfAbsent(entity, TrackedEntity::new);
  }

  /** Has a rollback take back what happens to the record from now on. */
  public void undoAtRollback(TrackedEntity entry, TransactionHooks hooks) {
    Runnable memento = entry.memento();
    hooks.onRollback(
        () -> {
          memento.run();
          entries.put(entry.entity, entry);
        });
  }

  /** What the form knows or the object shows; null if only the database can tell. */
  public @Nullable EntityState stateOf(UnitMapping mapping, Object entity) {
    TrackedEntity entry = find(entity);
    return EntityState.of(
        mapping, mapping.typeOf(entity), entity, entry == null ? null : entry.state);
  }

  /** Whether the entity is known not to be stored. */
  public boolean isUnsaved(UnitMapping mapping, Object entity) {
    EntityState state = stateOf(mapping, entity);
    return state != null && state != EntityState.STORED;
  }

  /** Finds out the state of each of these, with at most one query for each type. */
  public void settle(JpaContext context, Collection<Object> entities) {
    List<Object> unknown = new ArrayList<>(0);
    for (Object entity : entities) {
      if (context.mapping.typeOf(entity).generatedId) {
        continue; // its id tells
      }
      EntityState state = stateOf(context.mapping, entity);
      if (state == EntityState.NEW) {
        of(entity).state = state; // it will look stored as soon as it is given its id
      } else if (state == null && context.manages(entity)) {
        of(entity).state = EntityState.STORED;
      } else if (state == null) {
        unknown.add(entity);
      }
    }
    if (!unknown.isEmpty()) {
      RowReader reader = new RowReader(context);
      reader
          .byType(unknown)
          .forEach(
              (type, alike) -> {
                var rows = reader.columns(type, List.of(), alike, LockModeType.NONE);
                for (Object entity : alike) {
                  of(entity).state =
                      rows.containsKey(entity) ? EntityState.STORED : EntityState.NEW;
                }
              });
    }
  }

  /** Whether the entity is stored, or was when the form first asked. */
  public boolean isStored(EntityManagerLookup lookup, Object entity) {
    JpaContext context = lookup.anyContextOf(entity);
    if (context == null) {
      TrackedEntity entry = find(entity);
      return (entry != null && entry.state != null)
          ? entry.state == EntityState.STORED
          : lookup.looksStored(entity);
    }
    Object real = context.mapping.unproxy(entity);
    EntityState known = stateOf(context.mapping, real);
    if (known != EntityState.STORED) {
      settle(context, List.of(real));
      known = stateOf(context.mapping, real);
    }
    return known == EntityState.STORED;
  }

  public Set<CutLink> cutLinks() {
    return cutLinks;
  }

  List<TrackedEntity> entries() {
    return new ArrayList<>(entries.values());
  }

  /** Takes over what a form knew before it was nested in this one. */
  public void adopt(TrackedEntities inner) {
    unloadedParts.adopt(inner.unloadedParts);
    addLoaderFilters(inner.loaderFilters);
    for (TrackedEntity entry : inner.entries()) {
      entries.merge(
          entry.entity,
          entry,
          (mine, theirs) ->
              mine.snapshot == null && (theirs.snapshot != null || mine.state == null)
                  ? theirs
                  : mine);
    }
    cutLinks.addAll(inner.cutLinks);
  }

  /** Says that some entities are out of the form's sight until the transaction ends. */
  public void keepAllUntilEnd(TransactionHooks hooks) {
    keepers.incrementAndGet();
    hooks.onEnd(keepers::decrementAndGet);
  }

  public boolean mayForget() {
    return keepers.get() == 0;
  }

  /** Forgets all entities but these. */
  public void retain(Set<Object> entities) {
    entries.keySet().removeIf(entity -> !entities.contains(entity));
    cutLinks.removeIf(cut -> !entities.contains(cut.target));
  }

  /** The very records of these entities, for a form that is no longer nested. */
  public TrackedEntities share(Set<Object> entities) {
    TrackedEntities part = new TrackedEntities();
    part.loaderFilters = loaderFilters;
    unloadedParts.shareWith(part.unloadedParts);
    for (Object entity : entities) {
      TrackedEntity entry = find(entity);
      if (entry != null) {
        part.entries.put(entity, entry);
      }
    }
    cutLinks.stream().filter(cut -> entities.contains(cut.target)).forEach(part.cutLinks::add);
    return part;
  }
}
