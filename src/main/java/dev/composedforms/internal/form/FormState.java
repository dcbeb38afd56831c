package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.FormInvalidException;
import dev.composedforms.FormNotSavedException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.binding.Inputs;
import dev.composedforms.internal.binding.Values;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.messages.Texts;
import dev.composedforms.internal.persistence.Origins;
import dev.composedforms.internal.persistence.Storage;
import java.util.Locale;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** All that the library keeps for one form object. {@link FormObject} is its front. */
public final class FormState {
  final FormObject form;
  final Inputs inputs;
  final Origins origins = new Origins();
  final ReentrantLock lock = new ReentrantLock();
  private final FormDefinition definition;
  private final Errors errors = new Errors(this);
  private final Roster roster = new Roster(this);
  private final Attributes attributes = new Attributes(this);
  boolean injected;
  @Nullable Locale ownLocale;

  /** The validation or save that this form takes part in just now. */
  @Nullable Run run;

  private @Nullable Wiring wiring;
  private @Nullable FormState enclosing;
  private boolean validating;
  private boolean saving;
  private boolean abortedLate;

  /** What needs the container, and so is made at first use. */
  private record Wiring(Services services, Storage storage, Values values) {}

  public FormState(FormObject form) {
    this.form = form;
    definition = FormDefinition.of(form.getClass());
    inputs = new Inputs(form, definition, this::replaced);
  }

  /** The state of a form, also through a client proxy, which passes only public calls on. */
  public static FormState of(FormObject form) {
    if (form.errors() instanceof Errors errors) {
      return errors.owner;
    }
    throw new FormException(
        form.getClass().getName() + " overrides errors(). It must return super.errors().");
  }

  /**
   * Called after the form's constructor, and before any code of its own that could load a member.
   */
  public void injected(Services services) {
    injected = true;
    wire(services);
    definition
        .entityManagers()
        .forEach(field -> services.units.share(field, Calls.read(field, form)));
    if (!definition.injectsConstructor()) {
      roster.noteInitialMembers();
    }
  }

  private Wiring wiring() {
    return wiring != null ? wiring : wire(Services.current());
  }

  private Wiring wire(Services services) {
    definition.check();
    Storage storage = new Storage(form, definition.entityManagers(), origins, services.units);
    wiring =
        new Wiring(
            services,
            storage,
            new Values(form, definition, inputs, storage, services.transactions));
    return wiring;
  }

  /** Makes this form use the outer one's entity manager and locale where it has none of its own. */
  void nestIn(FormState outer) {
    if (!outer.equals(enclosing)) {
      for (FormState above = outer; above != null; above = above.enclosing) {
        if (equals(above.enclosing)) {
          above.enclosing = null; // it was the other way round before
          above.storage().nestIn(null);
        }
      }
      if (wiring == null || (!injected && !wiring.services.equals(outer.services()))) {
        wire(outer.services());
      }
      enclosing = outer;
      storage().nestIn(outer.storage());
    }
  }

  private void replaced(FormField field, Object old) {
    errors.dropReplaced(field, old);
    roster.forgetRemovedRows(field);
  }

  public FormObject form() {
    return form;
  }

  public FormDefinition definition() {
    return definition;
  }

  public Errors errors() {
    return errors;
  }

  public Roster roster() {
    return roster;
  }

  public Attributes attributes() {
    return attributes;
  }

  Services services() {
    return wiring().services;
  }

  Storage storage() {
    return wiring().storage;
  }

  Values values() {
    return wiring().values;
  }

  public Locale locale() {
    if (ownLocale != null) {
      return ownLocale;
    }
    Locale locale = enclosing != null ? enclosing.locale() : services().screen.locale();
    return locale != null ? locale : Locale.getDefault();
  }

  public void setLocale(@Nullable Locale locale) {
    ownLocale = locale;
    roster.forEachNested(nested -> {});
  }

  Texts texts() {
    return services().texts.get(locale());
  }

  /** Runs while no other thread assigns, validates or saves this form. */
  public boolean exclusively(BooleanSupplier work) {
    lock.lock();
    try {
      return work.getAsBoolean();
    } finally {
      lock.unlock();
    }
  }

  public void removeRow(Object row) {
    exclusively(
        () -> {
          new RowRemoval(this).remove(row);
          return true;
        });
  }

  public boolean validate(Class<?>[] groups) {
    return exclusively(() -> shown(validateQuietly(groups)));
  }

  private boolean validateQuietly(Class<?>[] groups) {
    if (validating) {
      throw new FormException(
          definition.name()
              + " is being validated already. Do not call validate() from its own validation.");
    }
    validating = true;
    try (Run validation = new Run(this)) {
      return new Validation(validation, groups).passes();
    } finally {
      validating = false;
    }
  }

  /** Saves; without validation if the groups are null. */
  public boolean save(Class<?> @Nullable [] groups) {
    if (!injected) {
      throw new FormException(
          definition.name()
              + " was made with 'new', so it cannot be saved by itself. Inject it with @Inject, or nest it in a form that is injected.");
    }
    return exclusively(
        () -> {
          if (saving) {
            throw new FormException(
                definition.name()
                    + " is being saved already. Save it again from @AfterCommit, or change its members in the callback: that is written too.");
          }
          Save save = new Save(this, groups);
          boolean saved = save.run();
          abortedLate = save.abortedLate();
          return shown(saved);
        });
  }

  void setSaving(boolean saving) {
    this.saving = saving;
  }

  private boolean shown(boolean passed) {
    if (!passed) {
      services().screen.rejected(this);
    }
    return passed;
  }

  /** The exception for a save that returned false. */
  public FormException rejection() {
    String messages = String.join(", ", errors.fullMessages());
    return abortedLate
        ? new FormNotSavedException(
            "A callback of " + definition.name() + " aborted the save: " + messages)
        : new FormInvalidException(texts().text("dev.composedforms.invalid", messages), errors);
  }

  /** What {@code abort()} throws. The run remembers it, in case a callback catches it. */
  public RuntimeException abort() {
    if (run != null) {
      run.aborted = true;
    }
    return new Abort(true);
  }
}
