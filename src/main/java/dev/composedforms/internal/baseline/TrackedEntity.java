package dev.composedforms.internal.baseline;

import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a form knows about one entity: whether it is stored, and what it held at the start. */
public final class TrackedEntity {

  /** How far the baseline can be trusted to be the stored state. */
  public enum Source {
    /** The entity is not stored. */
    UNSAVED,
    /** It is what the object held, and the caller may have changed that before. */
    SEEN,
    /**
     * The same, and the database could not confirm it: the row was gone, or had another version.
     */
    UNCONFIRMED,
    /**
     * The same, and nobody can tell whether a difference to the database is the caller's work or a
     * rival's. So any difference is a conflict.
     */
    UNCERTAIN,
    /** The entity is managed, so JPA may write it at any time. */
    MANAGED,
    /** It is the stored state. */
    STORED
  }

  /** How the entity came to the form. */
  public enum Origin {
    /** The application has put it there, perhaps with changes. Each save checks it. */
    HANDED_IN,
    /** The form has loaded it, so a save need not check it while it is unchanged. */
    LOADED,
    /**
     * It was chosen through an attribute, or only a cascade of persist or remove leads to it. Its
     * values count from that moment, and a save leaves it alone while it is unchanged.
     */
    REFERENCE
  }

  public final Object entity;

  // A form that is read from a session knows its entities before it knows their persistence unit.
  private @Nullable UnitMapping mapping;
  private @Nullable MappedType type;

  @Nullable EntityState state;
  @Nullable Snapshot snapshot;
  Source source = Source.SEEN;
  Origin origin = Origin.HANDED_IN;

  /** What was written and came back otherwise, as a converter or a column may have it. */
  @Nullable AlteredValues altered;

  /** The values of its transient fields, as listeners last saw them. */
  Map<String, @Nullable Object> transients = Map.of();

  private @Nullable Object askedIn;
  private boolean wasStored;

  /** The last transaction in which it was managed, as a mere token; null if it never was. */
  public @Nullable WeakReference<Object> managedIn;

  /** While it is managed: its stored state before that transaction, as far as that is known. */
  public @Nullable Snapshot committed;

  /** Whether it was found outside any persistence context while no transaction was open. */
  public boolean knownDetached;

  /**
   * What it refers to again once its transaction has ended. Until then, managed objects stand in.
   */
  public List<Object> displaced = List.of();

  TrackedEntity(Object entity) {
    this.entity = entity;
  }

  TrackedEntity in(UnitMapping unit) {
    if (!unit.equals(mapping)) {
      type = unit.typeOf(entity);
      mapping = unit;
    }
    return this;
  }

  /** False for one from a stored session, until its persistence unit is known. */
  public boolean isBound() {
    return mapping != null;
  }

  public MappedType type() {
    return Objects.requireNonNull(type);
  }

  UnitMapping mapping() {
    return Objects.requireNonNull(mapping);
  }

  /** What the form knows or the object shows; null if only the database can tell. */
  public @Nullable EntityState state() {
    return EntityState.of(mapping(), type(), entity, state);
  }

  public void setState(EntityState state) {
    this.state = state;
  }

  /** Whether it is known not to be stored. */
  public boolean isUnsaved() {
    EntityState now = state();
    return now != null && now != EntityState.STORED;
  }

  /** Whether it was stored when this validation or save first asked. */
  public boolean wasStored(Object run, Predicate<Object> isStored) {
    if (askedIn != run) {
      wasStored = (isBound() && state() == EntityState.STORED) || isStored.test(entity);
      askedIn = run;
    }
    return wasStored;
  }

  /** Null until the form has seen the entity. */
  public @Nullable Snapshot baseline() {
    return snapshot;
  }

  public Source source() {
    return source;
  }

  public void take(Snapshot baseline, Source from) {
    snapshot = baseline;
    source = from;
  }

  /** Takes its first baseline. From now on, what loads late counts from its loading. */
  void takeFirst(Snapshot baseline, Source from) {
    take(baseline, from);
    TransientFields.complete(this);
    for (MappedAttribute attribute :
        origin == Origin.HANDED_IN ? List.<MappedAttribute>of() : type().state) {
      if (!baseline.has(attribute)) {
        mapping().provider.watchLateLoad(entity, attribute.name);
      }
    }
  }

  /** Makes the entity as it is now its baseline. */
  public void takeCurrent(Source from) {
    take(current(), from);
  }

  /** The entity as it is now, as far as it is loaded. */
  public Snapshot current() {
    return Snapshot.of(mapping(), type(), entity);
  }

  public Origin origin() {
    return origin;
  }

  public void setOrigin(Origin origin) {
    this.origin = origin;
  }

  boolean isReference() {
    return snapshot != null && origin == Origin.REFERENCE;
  }

  /** Whether the entity has loaded an attribute that this snapshot of it does not know. */
  public boolean hasLoadedMoreThan(Snapshot known) {
    return known.lacksLoaded(mapping(), type(), entity);
  }

  /** Whether the baseline is the stored state, for all that the entity has loaded. */
  public boolean isConfirmed() {
    return source == Source.STORED && snapshot != null && !hasLoadedMoreThan(snapshot);
  }

  /** Whether it differs from its baseline. It compares in place, and takes no snapshot. */
  public boolean isChanged(SnapshotComparison comparison) {
    return snapshot != null && comparison.hasChanged(type(), snapshot, entity);
  }

  /** Returns what makes this record again what it is now. */
  Runnable memento() {
    EntityState oldState = state;
    Snapshot oldSnapshot = snapshot;
    Source oldSource = source;
    AlteredValues oldAltered = altered;
    Map<String, @Nullable Object> oldTransients = transients;
    return () -> {
      state = oldState;
      snapshot = oldSnapshot;
      source = oldSource;
      altered = oldAltered;
      transients = oldTransients;
    };
  }
}
