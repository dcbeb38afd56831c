package dev.composedforms.internal.faces.components;

import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.binding.Control;
import dev.composedforms.internal.faces.binding.HtmlAttributes;
import dev.composedforms.internal.faces.binding.MultipartRequest;
import dev.composedforms.internal.faces.binding.ZonedClock;
import dev.composedforms.internal.faces.choices.OfferedItems;
import dev.composedforms.internal.faces.input.FieldConverter;
import dev.composedforms.internal.reflection.Names;
import jakarta.faces.FacesException;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.behavior.ClientBehaviorContext;
import jakarta.faces.component.behavior.ClientBehaviorHolder;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code cf:field}. It is one input that renders any control, since what it is bound to is known
 * only row by row.
 */
public final class FieldComponent extends UIInput implements Control.Holder, ClientBehaviorHolder {
  /**
   * What the hidden companion of a control sends where the browser could not read what was typed.
   */
  static final String UNREADABLE = "?";

  private static final String READ_ONLY_TEXTS = "readOnlyTexts";

  /** What it has found out in one step for one row, in which that is asked a dozen times. */
  private static final class Step {
    final String clientId;
    @Nullable BoundField field;
    @Nullable Control control;

    Step(String clientId) {
      this.clientId = clientId;
    }
  }

  private interface Work<E extends Exception> {
    void run() throws E;
  }

  private @Nullable Step step;

  public FieldComponent() {
    setRendererType(null);
  }

  /** The client id of one of its parts. */
  String partId(FacesContext context, String part) {
    return getClientId(context) + UINamingContainer.getSeparatorChar(context) + part;
  }

  /** The input that the page has put in place of the default. */
  @Nullable UIInput wrapped() {
    return getChildCount() == 0 && getFacetCount() == 0 ? null : firstInput(this);
  }

  private static @Nullable UIInput firstInput(UIComponent parent) {
    List<UIComponent> inner = new ArrayList<>(parent.getChildren());
    Optional.ofNullable(parent.getFacet(UIComponent.COMPOSITE_FACET_NAME)).ifPresent(inner::add);
    for (UIComponent child : inner) {
      UIInput found =
          !child.isRendered() ? null : child instanceof UIInput input ? input : firstInput(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public boolean wrapsInput() {
    return getChildCount() > 0 && wrapped() != null;
  }

  /** The work must not update the model: neither the binding nor the control is found again. */
  private <E extends Exception> void asStep(FacesContext context, Work<E> work) throws E {
    Step outer = step;
    step = new Step(getClientId(context));
    try {
      work.run();
    } finally {
      step = outer;
    }
  }

  /** One that nobody keeps, unless a step is under way for the current row. */
  private Step step(FacesContext context) {
    String id = getClientId(context);
    return step != null && step.clientId.equals(id) ? step : new Step(id);
  }

  @Override
  public @Nullable BoundField field(FacesContext context) {
    Step current = step(context);
    if (current.field == null) {
      current.field = BoundField.evaluate(context, this);
    }
    return current.field;
  }

  @Override
  public @Nullable Control control(FacesContext context) {
    Step current = step(context);
    if (current.control == null) {
      current.control = chooseControl(context);
    }
    return current.control;
  }

  private @Nullable Control chooseControl(FacesContext context) {
    BoundField field = BoundField.of(context, this);
    if (field == null) {
      return null;
    }
    if (getAttributes().get("type") instanceof String type && !type.isEmpty()) {
      return ControlChoice.named(type);
    }
    Control control = ControlChoice.of(context, field, OfferedItems.areGiven(this));
    if (control == Control.TEXT && ZonedClock.of(this, field) != null) {
      return Control.DATE_TIME;
    }
    return control == Control.NUMBER_AS_TEXT && asksForNumberInput(context)
        ? Control.NUMBER
        : control;
  }

  private boolean asksForNumberInput(FacesContext context) {
    for (String name : List.of("type", "min", "max", "step")) {
      if (!HtmlAttributes.given(context, this, name).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** An attribute of the tag; null if it is missing or blank. */
  @Nullable String text(String name) {
    return Html.words(getAttributes().get(name));
  }

  /** As in HTML, {@code disabled="disabled"} is true too. */
  @Override
  public boolean disablesInput() {
    String disabled = text("disabled");
    return Boolean.parseBoolean(disabled) || "disabled".equals(disabled);
  }

  /** Whether the page itself forbids input. */
  boolean isLocked() {
    return disablesInput() || Boolean.parseBoolean(text("readonly"));
  }

  /** Whether the form forbids input, or has no setter for it. */
  boolean isValueReadOnly(FacesContext context) {
    return getValueExpression("value").isReadOnly(context.getELContext());
  }

  @Override
  public @Nullable ZoneId timeZone() {
    Object given = getAttributes().get("timeZone");
    String id = Html.words(given);
    try {
      return given instanceof TimeZone zone ? zone.toZoneId() : id == null ? null : ZoneId.of(id);
    } catch (DateTimeException e) {
      throw new FacesException(
          "The timeZone '%s' of cf:field is no time zone. Give a ZoneId, or an id such as Europe/Berlin."
              .formatted(Names.printable(String.valueOf(id))),
          e);
    }
  }

  /**
   * A browser sends a read-only text too. That is no input, even if the value has changed since,
   * whereas a text that was typed before the value became read-only must be an error.
   */
  void noteReadOnlyText(FacesContext context, String text) {
    getStateHelper().put(READ_ONLY_TEXTS, getClientId(context), digest(text));
  }

  private boolean isReadOnlyEcho(FacesContext context, BoundField field, String sent) {
    return isValueReadOnly(context)
        && (field.isPermitted()
            || (getStateHelper().get(READ_ONLY_TEXTS) instanceof Map<?, ?> shown
                && digest(sent).equals(shown.get(getClientId(context)))));
  }

  /** Browsers change line breaks. */
  private static Integer digest(String text) {
    return text.replace("\r", "").replace("\n", "").hashCode();
  }

  /** The form's value, whatever has been submitted. */
  @Nullable Object formsValue(FacesContext context) {
    return getValueExpression("value").getValue(context.getELContext());
  }

  @SuppressWarnings("unchecked") // UIInput has the raw type
  String textOf(FacesContext context, @Nullable Object value) {
    return value == null
        ? ""
        : Objects.toString(getConverter().getAsString(context, this, value), "");
  }

  @Override
  public void decode(FacesContext context) {
    asStep(context, () -> takeParameters(context));
  }

  @Override
  public void processValidators(FacesContext context) {
    asStep(context, () -> super.processValidators(context));
  }

  private void takeParameters(FacesContext context) {
    Map<String, String> parameters = context.getExternalContext().getRequestParameterMap();
    // An empty check box sends nothing, and no more does a control that was not on the page.
    String companion = parameters.get(partId(context, "sent"));
    String text = parameters.get(partId(context, "input"));
    BoundField field =
        (companion == null && text == null) || isLocked() ? null : BoundField.of(context, this);
    Control control = field == null ? null : control(context);
    setValid(true);
    if (field == null
        || control == null
        || (text != null && isReadOnlyEcho(context, field, text))) {
      return;
    }
    FieldConverter.offer(context, this, field);
    setSubmittedValue(submitted(context, field, control, UNREADABLE.equals(companion)));
    if (getClientId(context)
        .equals(parameters.get(ClientBehaviorContext.BEHAVIOR_SOURCE_PARAM_NAME))) {
      getClientBehaviors()
          .getOrDefault(parameters.get(ClientBehaviorContext.BEHAVIOR_EVENT_PARAM_NAME), List.of())
          .forEach(behavior -> behavior.decode(context, this));
    }
  }

  /** Null leaves the value as it is. */
  private @Nullable Object submitted(
      FacesContext context, BoundField field, Control control, boolean unreadable) {
    String name = partId(context, "input");
    String text = context.getExternalContext().getRequestParameterMap().getOrDefault(name, "");
    BoundAttribute attribute = field.attribute();
    if (!context.getExternalContext().getRequestParameterMap().containsKey(name)
        && control != Control.FILE
        && (control.takesText()
            || (control == Control.MENU && field.current(context) != null)
            || HtmlAttributes.isDisabled(context, this))) {
      return null; // a disabled control sends nothing
    }
    return switch (control) {
      case FILE ->
          MultipartRequest.parts(context, name).stream().filter(MultipartRequest::isFile).toList();
      case TEXTAREA -> MultipartRequest.withLineBreaks(context, name, text);
      case CHECKBOXES ->
          context
              .getExternalContext()
              .getRequestParameterValuesMap()
              .getOrDefault(name, new String[0]);
      // Null looks like false, and a stored password is never shown.
      case CHECKBOX ->
          text.isEmpty() && field.current(context) == null && !field.rules().required()
              ? null
              : String.valueOf(!text.isEmpty());
      case PASSWORD ->
          text.isEmpty()
                  && field.current(context) != null
                  && (attribute == null || attribute.attribute().source() != null)
              ? null
              : text;
      default -> text.isEmpty() && unreadable ? UNREADABLE : text;
    };
  }

  @Override
  protected @Nullable Object getConvertedValue(FacesContext context, @Nullable Object submitted) {
    BoundField field = BoundField.of(context, this);
    Control control = control(context);
    if (control == Control.FILE) {
      List<?> files = submitted instanceof List<?> sent ? sent : List.of();
      return files.isEmpty() ? null : field != null && field.isCollection() ? files : files.get(0);
    } else if (field == null || control == null || !control.hasItems()) {
      return super.getConvertedValue(context, submitted);
    }
    FieldOptions options = new FieldOptions(context, this, field);
    return submitted instanceof String[] texts
        ? Stream.of(texts).map(options::valueOf).filter(Objects::nonNull).toList()
        : options.valueOf(Objects.toString(submitted, ""));
  }

  @Override
  public Collection<String> getEventNames() {
    return List.of("valueChange", "change", "blur");
  }

  @Override
  public String getDefaultEventName() {
    return "valueChange";
  }

  @Override
  public boolean getRendersChildren() {
    return true;
  }

  @Override
  public void encodeBegin(FacesContext context) throws IOException {
    asStep(context, () -> super.encodeBegin(context));
  }

  @Override
  public void encodeChildren(FacesContext context) throws IOException {
    if (isRendered()) {
      asStep(context, () -> new FieldMarkup(context, this).write());
    }
  }
}
