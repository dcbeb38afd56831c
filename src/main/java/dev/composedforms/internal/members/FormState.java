package dev.composedforms.internal.members;

import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.FormAttributes;
import dev.composedforms.internal.attributes.FormFields;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.context.FormLock;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.errors.ErrorList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;

/** All that the library keeps for one form object. It knows nothing of the steps that use it. */
public final class FormState {
  private static final VarHandle OF_FORM = stateField();

  public final FormContext context;
  public final FormFields fields;
  public final FormAttributes attributes;
  public final ErrorList errors;
  public final FormMembers members;
  public final FormRows rows;
  public final FormBaseline baseline;

  /** What is being done to the form just now, and how its last save ended. */
  public final FormActivity activity = new FormActivity();

  public final PageIdentity onPage = new PageIdentity(this);

  public final Editability editability = new Editability(this);
  public final LostColumns lostColumns = new LostColumns(this);

  public FormState(FormObject form) {
    context = new FormContext(form, editability::isFrozenItself);
    fields = new FormFields(context, this::replaced);
    attributes = new FormAttributes(context, fields, other -> of(other).attributes);
    errors = new OwnErrors();
    members = new FormMembers(this);
    rows = new FormRows(this);
    baseline = new FormBaseline(this);
  }

  private static VarHandle stateField() {
    try {
      return MethodHandles.privateLookupIn(FormObject.class, MethodHandles.lookup())
          .findVarHandle(FormObject.class, "state", FormState.class);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(impossible.getMessage(), impossible);
    }
  }

  /** The state of a form, also through a client proxy, which passes only public calls on. */
  public static FormState of(FormObject form) {
    FormState own = (FormState) OF_FORM.get(form);
    if (own != null
        && (own.context.isInjected() || form.getClass() == own.context.definition.type())) {
      return own;
    } else if (form.errors() instanceof OwnErrors errors) {
      return errors.state();
    }
    throw new FormException(
        form.getClass().getName() + " overrides errors(). It must return super.errors().");
  }

  private final class OwnErrors extends ErrorList {
    OwnErrors() {
      super(context, fields, attributes);
    }

    FormState state() {
      return FormState.this;
    }
  }

  private void replaced(FormField field, Object old) {
    errors.dropReplaced(field, old);
    rows.noteReplaced(field);
  }

  public FormObject form() {
    return context.form;
  }

  public FormDefinition definition() {
    return context.definition;
  }

  /** Locks this form and those inside it, or throws {@link FormLock.Busy}. Returns the locks. */
  public List<FormLock> lockWithNested() {
    List<FormLock> locks = new ArrayList<>(1);
    for (FormState form : FormGraph.formsOf(this, false)) {
      locks.add(form.context.lock);
    }
    FormLock.lockAll(locks);
    return locks;
  }

  /** This form and all forms inside it, outer ones first. */
  public List<FormState> withNested() {
    return FormGraph.formsOf(this, true);
  }
}
