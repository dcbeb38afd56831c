package dev.composedforms.internal.context;

import dev.composedforms.FormObject;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.deployment.RequestLanguage;
import dev.composedforms.internal.deployment.SharedServices;
import dev.composedforms.internal.jpa.EntityManagerLookup;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.DeepEquality;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.messages.Texts;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one form has of its surroundings. A nested form takes what it lacks from the outer one. */
public final class FormContext {
  public final FormObject form;
  public final FormDefinition definition;

  public final FormLock lock;

  private boolean injected;
  private @Nullable Locale ownLocale;
  private @Nullable Wiring wiring;
  private @Nullable Runnable releaseBorrowedBeans;
  private @Nullable FormContext enclosing;
  private TrackedEntities tracked = new TrackedEntities();

  /** The forms that share this one's tracked entities because it held them. */
  private final Set<FormContext> nested = ConcurrentHashMap.newKeySet(0);

  /** Whether the enclosing form still held this one when it last took its baseline. */
  private boolean held;

  private final BooleanSupplier frozen;
  private boolean hidesInput;

  /** What needs the container, and so is made at first use. */
  private record Wiring(SharedServices services, EntityManagerLookup lookup) {}

  /** The supplier says whether the form's own {@code editableIf} is false. */
  public FormContext(FormObject form, BooleanSupplier frozen) {
    this.frozen = frozen;
    this.form = form;
    definition = FormDefinition.of(form.getClass());
    lock = new FormLock(definition.name());
  }

  /**
   * The container has made this form. One that is read from a session finds the services itself.
   */
  public void markInjected(@Nullable SharedServices services) {
    injected = true;
    if (services != null) {
      wire(services);
      definition
          .entityManagers()
          .forEach(field -> services.units.share(field, Reflection.read(field, form)));
    }
  }

  /**
   * Destroys the dependent beans that the form took from another instance when it last started
   * over.
   *
   * @param releaseNext destroys those that it has taken now, if any
   */
  public void replaceBorrowedBeans(@Nullable Runnable releaseNext) {
    Runnable release = releaseBorrowedBeans;
    releaseBorrowedBeans = releaseNext;
    if (release != null) {
      release.run();
    }
  }

  public boolean isInjected() {
    return injected;
  }

  /** Whether it has found its container yet. */
  public boolean isWired() {
    return wiring != null;
  }

  private Wiring wiring() {
    return wiring != null ? wiring : wire(SharedServices.current());
  }

  private Wiring wire(SharedServices services) {
    definition.check();
    wiring =
        new Wiring(
            services,
            new EntityManagerLookup(
                form, definition.entityManagers(), services.units, services.proxies));
    return wiring;
  }

  /**
   * Has this form share the outer one's baseline, and its entity manager and locale where it has
   * none.
   */
  public void nestIn(FormContext outer) {
    if ((held && outer.equals(enclosing)) || outer.equals(this)) {
      return;
    }
    for (FormContext above = outer; above != null; above = above.enclosing) {
      if (equals(above.enclosing)) { // it was the other way round before
        above.leave(above.tracked());
        above.enclosing = null;
        above.lookup().nestIn(null);
      }
    }
    if (wiring == null || (!injected && !wiring.services.equals(outer.services()))) {
      wire(outer.services());
    }
    if (!outer.tracked().equals(tracked())) {
      outer.tracked().adopt(tracked());
    }
    leave(outer.tracked());
    enclosing = outer;
    held = true;
    outer.nested.add(this);
    lookup().nestIn(outer.lookup());
  }

  /** Goes on with tracked entities of its own. It keeps the outer entity manager and locale. */
  public void leave(TrackedEntities own) {
    if (enclosing != null) {
      enclosing.nested.remove(this);
    }
    held = false;
    tracked = own;
  }

  /** The forms that were nested directly in this one, and have not left it. */
  public Collection<FormContext> nested() {
    return nested;
  }

  /** Whether this is that form, or was last nested somewhere inside it. */
  public boolean isWithin(FormContext outer) {
    return equals(outer) || (enclosing != null && enclosing.isWithin(outer));
  }

  public boolean isNested() {
    return held;
  }

  /** This form, and then those that hold it. */
  public List<FormContext> withEnclosing() {
    List<FormContext> all = new ArrayList<>(1);
    for (FormContext each = this; each != null; each = each.held ? each.enclosing : null) {
      all.add(each);
    }
    return all;
  }

  public FormContext outermost() {
    return held && enclosing != null ? enclosing.outermost() : this;
  }

  /** Whether the {@code editableIf} of this form, or of one that holds it, is false. */
  public boolean isFrozen() {
    return frozen.getAsBoolean() || (held && enclosing != null && enclosing.isFrozen());
  }

  /** Whether the form shows its stored state just now, for a condition to judge. */
  public boolean hidesInput() {
    return hidesInput;
  }

  public void setHidesInput(boolean hidesInput) {
    this.hidesInput = hidesInput;
  }

  public SharedServices services() {
    return wiring().services;
  }

  public EntityManagerLookup lookup() {
    return wiring().lookup;
  }

  public TrackedEntities tracked() {
    return held && enclosing != null ? enclosing.tracked() : tracked;
  }

  public Locale locale() {
    if (ownLocale != null) {
      return ownLocale;
    }
    Locale locale = enclosing != null ? enclosing.locale() : services().userInterface.locale();
    locale = locale != null ? locale : RequestLanguage.current();
    return locale != null ? locale : Locale.getDefault();
  }

  public @Nullable Locale ownLocale() {
    return ownLocale;
  }

  public void setLocale(@Nullable Locale locale) {
    ownLocale = locale;
  }

  public Texts texts() {
    return services().texts.get(locale());
  }

  /** Runs while no other thread assigns, validates or saves this form. */
  public <T> T exclusively(Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  /** The same for work that changes nothing, and so need not wait for a transaction to end. */
  public <T> T reading(Supplier<T> work) {
    lock.lockForReading();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }

  public void exclusively(Runnable work) {
    lock.lock();
    try {
      work.run();
    } finally {
      lock.unlock();
    }
  }

  /** Whether the entity has a row, or had one when the form first looked. */
  public boolean isStored(Object entity) {
    return tracked().isStored(lookup(), entity);
  }

  /** Whether two values are the same to a user. Entities go by their ids, and none is loaded. */
  public boolean sameValue(@Nullable Object one, @Nullable Object other) {
    return (one == null || BasicValues.isSimple(one))
        ? Objects.equals(one, other)
        : new DeepEquality(this::entityIdentity).same(one, other);
  }

  /** What is equal for all objects of one row; null for an object that is no entity. */
  public @Nullable Object entityIdentity(Object object) {
    boolean possible =
        !object.getClass().getName().startsWith("java.") && !(object instanceof Enum);
    JpaContext context = possible ? lookup().anyContextOf(object) : null;
    if (context != null) {
      return new SnapshotComparison(context.mapping, tracked()).identity(object);
    }
    return possible && lookup().isEntity(object)
        ? new RowKey(
            Types.declared(object.getClass()),
            Objects.requireNonNullElse(lookup().id(object), new IdentityKey(object)))
        : null;
  }

  /** Whether a stored entity has what its baseline has, in those properties that pass the test. */
  public boolean isUnedited(Object entity, Predicate<String> properties) {
    TrackedEntity entry = tracked().find(entity);
    Snapshot base = entry == null || entry.isUnsaved() ? null : entry.baseline();
    JpaContext jpa = lookup().anyContextOf(entity);
    return entry != null
        && base != null
        && jpa != null
        && !new SnapshotComparison(jpa.mapping, tracked())
            .hasChanged(
                entry.type(),
                base.only(entry.type(), each -> properties.test(each.name)),
                entry.entity);
  }
}
