package dev.composedforms.internal.faces;

import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.form.Presentation;
import dev.composedforms.internal.form.Review.Objection;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.UIViewParameter;
import jakarta.faces.context.FacesContext;
import jakarta.faces.validator.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was entered into one field, on its way through the validation of Faces. */
final class Entry {
  final UIInput input;
  final Field field;
  final @Nullable Object submitted;

  private @Nullable Validator<?> suspended;
  private Converted.@Nullable Refused refused;
  private Converted.@Nullable Value accepted;
  private @Nullable Objection objection;

  Entry(UIInput input, Field field) {
    this.input = input;
    this.field = field;
    submitted = input.getSubmittedValue();
  }

  /** Keeps text that can't be converted from Faces, which would skip the action for it. */
  void beforeValidation(FacesContext context) {
    suspended = DefaultValidator.remove(input);
    // A row's text is read by whoever wrote it, and a stateless view forgets who that was.
    if (field.attribute() != null || context.getViewRoot().isTransient()) {
      FieldConverter.offer(context, input, field);
    }
    if (input instanceof UISelectMany) {
      chooseCollectionType();
    }
    if (submitted instanceof String text
        && !isLeftToFaces(text)
        && input.getConverter() instanceof FieldConverter
        && FieldConverter.read(context, input, field, text) instanceof Converted.Refused why) {
      refused = why;
      input.resetValue();
    }
  }

  /**
   * Faces would instantiate the old value's class, which may be immutable or the JPA provider's.
   */
  private void chooseCollectionType() {
    Class<?> declared = Types.raw(field.type());
    if (declared == List.class || declared == Set.class || declared == Collection.class) {
      Class<?> type = declared == Set.class ? LinkedHashSet.class : ArrayList.class;
      input.getAttributes().putIfAbsent("collectionType", type.getName());
    }
  }

  private boolean isLeftToFaces(String text) {
    return input instanceof UIViewParameter
        || input.getConverterMessage() != null
        || (text.isEmpty() && input.isRequired());
  }

  void afterValidation(FacesContext context) {
    if (suspended != null) {
      input.addValidator(suspended); // the same component serves the next row
    }
    if (!input.isValid()) {
      objection = objectionOfFaces(context);
      return;
    }
    if (refused == null && submitted != null && input.isLocalValueSet()) {
      adopt(context, input.getLocalValue());
    }
    if (refused != null && !field.hold(refused, submitted)) {
      objection = objection("Conversion", Presentation.wording(field.form(), refused), null);
      input.setSubmittedValue(submitted);
      input.setValid(false);
      context.validationFailed();
      context.renderResponse();
    }
  }

  /** Whoever converted the value, EL must not coerce it: 36.5 would be 36, and nothing 0. */
  private void adopt(FacesContext context, @Nullable Object value) {
    Locale locale =
        Notation.of(context, input) == Notation.CHOICE ? Locale.ROOT : field.form().locale();
    Converted converted = field.conversion().convert(value, locale, field.trims());
    if (converted instanceof Converted.Value typed) {
      accepted = typed;
      input.setValue(typed.value());
    } else {
      refused = (Converted.Refused) converted;
      input.resetValue();
    }
  }

  private @Nullable Objection objectionOfFaces(FacesContext context) {
    List<FacesMessage> messages = context.getMessageList(input.getClientId(context));
    if (messages.isEmpty()) {
      return null;
    }
    String summary = String.valueOf(messages.get(0).getSummary());
    return objection("Invalid", summary, summary);
  }

  private Objection objection(String code, String message, @Nullable String fullMessage) {
    Object member = Presentation.real(field.form(), field.owner().member());
    String path = field.owner().path() + field.target().name();
    return new Objection(member, path, field.place(), code, message, fullMessage);
  }

  /** Why the value will not reach the form; null if it will. */
  @Nullable Objection objection() {
    return objection;
  }

  /** Whether Faces has turned the value down, and so has said why. */
  boolean hasFacesMessage() {
    return objection != null && objection.fullMessage() != null;
  }

  boolean isAccepted() {
    return accepted != null;
  }

  /** Does the update that Faces skips for all inputs once one has failed. */
  void write(FacesContext context) {
    if (accepted != null) {
      field.write(context, accepted.value());
    }
  }
}
