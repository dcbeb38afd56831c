package dev.composedforms.internal.faces.output;

import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.binding.Control;
import dev.composedforms.internal.faces.binding.InputKinds;
import dev.composedforms.internal.faces.binding.TextNotation;
import dev.composedforms.internal.faces.binding.ValueTexts;
import dev.composedforms.internal.faces.choices.KeptItems;
import dev.composedforms.internal.faces.input.FieldConverter;
import dev.composedforms.internal.faces.input.ImmediateValidator;
import dev.composedforms.internal.faces.input.Submission;
import dev.composedforms.internal.faces.input.SubmittedInput;
import dev.composedforms.internal.faces.primefaces.PrimeFacesHints;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.UISelectOne;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sees to what a form's input shows. */
public final class InputDisplay {
  private InputDisplay() {}

  public static void beforeRender(FacesContext context, UIInput input, BoundField field) {
    FieldConverter.offer(context, input, field);
    KeptItems.beforeRender(context, input, field);
    PrimeFacesHints.limitLength(context, input, field);
    if (!field.isPermitted()) {
      ReadOnlyExpression.install(context, input);
      input.setSubmittedValue(null); // it shows what the form has, not what was forged
    }
    if (input.isLocalValueSet()
        && input.isValid()
        && hasReachedForm(context, field)
        && (FieldConverter.entitiesOf(context, input, field) != null
            || InputKinds.takesFile(context, input))) {
      input.resetValue(); // only the form's value can be found among the items
    }
    if (input.isImmediate()) {
      ImmediateValidator.install(input);
    }
    if (!input.isValid() && isLeftOver(context, input, field)) {
      input.resetValue();
    }
    if (input.getSubmittedValue() == null
        && !input.isLocalValueSet()
        && field.refusedInput() instanceof String text
        && !InputKinds.takesSeveral(context, input)) {
      input.setSubmittedValue(text);
    }
    if (field.attribute() == null && !(input instanceof Control.Holder)) {
      preselectEntities(context, input, field);
    }
    if (input instanceof UISelectOne
        && "".equals(input.getSubmittedValue())
        && (!input.isValid() || field.refusedInput() != null)) {
      input.setValue(""); // Mojarra passes over an empty choice, and would select the old value
    }
  }

  /**
   * Faces looks for a value among the items by {@code equals}, and for a submitted one by its text.
   * An attribute needs none of this, since its resolver hands Faces the very item.
   */
  private static void preselectEntities(FacesContext context, UIInput select, BoundField field) {
    if (select.getSubmittedValue() == null
        && !select.isLocalValueSet()
        && FieldConverter.entitiesOf(context, select, field) != null) {
      String[] texts =
          ValueTexts.ofEach(context, select, field.current(context)).toArray(String[]::new);
      if (texts.length > 0) {
        select.setSubmittedValue(select instanceof UISelectMany ? texts : texts[0]);
      }
    }
  }

  private static boolean hasReachedForm(FacesContext context, BoundField field) {
    Submission submission = Submission.find(context);
    SubmittedInput entry = submission == null ? null : submission.entryAt(field.place());
    return entry != null && entry.isAccepted();
  }

  /** Faces keeps an input invalid until it is submitted again, long after its message is gone. */
  private static boolean isLeftOver(FacesContext context, UIInput input, BoundField field) {
    Submission submission = Submission.find(context);
    SubmittedInput entry = submission == null ? null : submission.entryAt(field.place());
    return (entry == null || !entry.input.equals(input))
        && context.getMessageList(input.getClientId(context)).isEmpty();
  }

  /** Marks the input, and has it show what was typed, or else what it showed. */
  static void markInvalid(FacesContext context, UIInput input, @Nullable Object typed) {
    input.setValid(true);
    Object text = typed != null ? typed : input.getSubmittedValue();
    input.setValid(false);
    input.setSubmittedValue(text);
    // With the empty-as-null parameter, Mojarra shows an invalid input that has no text as empty.
    if (text == null
        && input.getSubmittedValue() != null
        && !InputKinds.takesFile(context, input)) {
      input.setSubmittedValue(currentText(context, input));
    }
  }

  private static Object currentText(FacesContext context, UIInput input) {
    BoundField field = BoundField.of(context, input);
    if (field != null) {
      FieldConverter.offer(context, input, field);
    }
    Object value = input.getValue();
    if (InputKinds.takesSeveral(context, input)) {
      return items(value).map(item -> text(context, input, item)).toArray(String[]::new);
    } else if (field != null && field.refusedInput() instanceof String text) {
      return text;
    }
    return value instanceof Boolean && TextNotation.of(context, input) == TextNotation.OWN
        ? value
        : text(context, input, value);
  }

  private static Stream<?> items(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream();
    }
    return value == null
        ? Stream.empty()
        : IntStream.range(0, Array.getLength(value)).mapToObj(index -> Array.get(value, index));
  }

  @SuppressWarnings("unchecked") // UIInput has the raw type
  private static String text(FacesContext context, UIInput input, @Nullable Object value) {
    Converter<Object> converter = input.getConverter();
    return Objects.toString(
        converter == null ? value : converter.getAsString(context, input, value), "");
  }
}
