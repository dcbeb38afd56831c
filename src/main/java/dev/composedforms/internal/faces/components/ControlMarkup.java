package dev.composedforms.internal.faces.components;

import dev.composedforms.internal.attributes.EntityChoices;
import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.binding.Control;
import dev.composedforms.internal.faces.binding.HtmlAttributes;
import dev.composedforms.internal.faces.binding.TextNotation;
import dev.composedforms.internal.faces.input.Upload;
import dev.composedforms.internal.faces.output.ViewInputs;
import dev.composedforms.internal.reflection.Types;
import jakarta.faces.FacesException;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.behavior.ClientBehavior;
import jakarta.faces.component.behavior.ClientBehaviorContext;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The HTML of the control that a field has by default. */
final class ControlMarkup {
  /**
   * A browser sends nothing of a number or date that it cannot read, so the companion tells. At any
   * other time that is disabled, and takes none of the parameters that a server allows.
   */
  private static final String REPORT_UNREADABLE =
      "this.nextElementSibling.disabled=!(this.nextElementSibling.value=this.validity.badInput?'"
          + FieldComponent.UNREADABLE
          + "':'')";

  /** Half a date is no input event. A key that only passes through, as Tab does, clears nothing. */
  private static final String REPORT_AFTER_KEY =
      "if(this.validity.badInput||event.key=='Delete'||event.key=='Backspace')" + REPORT_UNREADABLE;

  private final FacesContext context;
  private final FieldComponent component;
  private final BoundField field;
  private final Control control;
  private final Map<String, String> aria;
  private final @Nullable String classes;
  private final Html html;
  private final String id;
  private final boolean locked;

  ControlMarkup(
      FacesContext context,
      FieldComponent component,
      BoundField field,
      Control control,
      Map<String, String> aria,
      @Nullable String classes) {
    this.context = context;
    this.component = component;
    this.field = field;
    this.control = control;
    this.aria = aria;
    this.classes = classes;
    html = new Html(context);
    id = component.partId(context, "input");
    locked = component.isLocked() || component.isValueReadOnly(context);
  }

  void write() throws IOException {
    switch (control) {
      case TEXTAREA -> writeTextarea();
      case CHECKBOX -> {
        writeBox(id, "checkbox", "true", texts().contains("true"), false);
        writeCompanion("", true);
      }
      case MENU -> writeMenu();
      case RADIO_BUTTONS -> writeButtons("radio");
      case CHECKBOXES -> writeButtons("checkbox");
      case FILE -> writeFile();
      default -> writeLine();
    }
  }

  /** It tells that a control which may send nothing was on the page, and took input. */
  private void writeCompanion(String value, boolean enabled) throws IOException {
    if (!locked) {
      html.start("input")
          .attribute("type", "hidden")
          .attribute("name", component.partId(context, "sent"))
          .attribute("value", value)
          .flag("disabled", !enabled)
          .end("input");
    }
  }

  private ControlAttributes attributes(String elementId) {
    StyledPart part =
        control.isTicked()
            ? StyledPart.CHECKBOX
            : control == Control.MENU ? StyledPart.SELECT : StyledPart.INPUT;
    boolean readOnly = locked && control.takesText() && !component.disablesInput();
    ControlAttributes attributes =
        new ControlAttributes()
            .with("id", elementId)
            .with("name", id)
            .with(
                "class",
                part.classes(
                    context, classes, readOnly ? StyledPart.READONLY.added(context) : null))
            .flag(readOnly ? "readonly" : "disabled", locked)
            .with("placeholder", control.takesText() ? component.text("placeholder") : null)
            .with("onchange", script("valueChange", "change"))
            .with("onblur", script("blur"));
    aria.forEach(attributes::with);
    return attributes;
  }

  private @Nullable String script(String... events) {
    StringJoiner script = new StringJoiner(";");
    for (String event : events) {
      for (ClientBehavior behavior :
          component.getClientBehaviors().getOrDefault(event, List.of())) {
        Optional.ofNullable(
                behavior.getScript(
                    ClientBehaviorContext.createClientBehaviorContext(
                        context, component, event, component.getClientId(context), List.of())))
            .ifPresent(script::add);
      }
    }
    return script.length() == 0 ? null : script.toString();
  }

  /** What was submitted and refused, or else the texts of the value. */
  private List<String> texts() {
    Object submitted = component.getSubmittedValue();
    if (submitted instanceof String[] several) {
      return List.of(several);
    } else if (submitted != null) {
      return List.of(submitted.toString());
    }
    Object value = component.getValue();
    return control == Control.CHECKBOXES
        ? EntityChoices.elements(value).stream()
            .map(each -> component.textOf(context, each))
            .toList()
        : List.of(component.textOf(context, value));
  }

  private @Nullable Integer maxLength() {
    int most = field.rules().maxLength();
    return most > 0 ? most : null;
  }

  private String shownText() {
    String text = control == Control.PASSWORD ? "" : texts().get(0);
    if (locked && !component.isLocked()) {
      component.noteReadOnlyText(context, text);
    }
    return text;
  }

  private void writeLine() throws IOException {
    String text = shownText();
    ControlAttributes attributes =
        attributes(id)
            .with("type", control.type)
            .with("value", control == Control.PASSWORD ? null : text);
    boolean wire = TextNotation.of(context, component) == TextNotation.WIRE;
    if (wire) {
      attributes
          .with("min", component.text("min"))
          .with("max", component.text("max"))
          .with("step", stepFor(text))
          .with("oninput", locked ? null : REPORT_UNREADABLE)
          .with("onkeyup", locked ? null : REPORT_AFTER_KEY);
    } else if (control == Control.NUMBER_AS_TEXT && field.rules().unsigned()) {
      // These keypads have no minus.
      attributes.with("inputmode", hasFraction() ? "decimal" : "numeric");
    } else {
      attributes.with("maxlength", maxLength());
    }
    attributes.start(context, "input", component).end("input");
    if (wire) {
      // Such a box comes back empty, and the next submit must not take that for a wish to clear it.
      boolean unreadable = text.equals(FieldComponent.UNREADABLE);
      writeCompanion(unreadable ? text : "", unreadable);
    }
  }

  private boolean hasFraction() {
    return Set.of(BigDecimal.class, Double.class, Float.class, Number.class)
        .contains(Types.boxed(Types.raw(field.type())));
  }

  /** A browser counts whole minutes from the value, so 14:30:05 could not be changed to 14:31. */
  private @Nullable String stepFor(String text) {
    String given = component.text("step");
    if (given != null) {
      return given;
    } else if (control != Control.TIME && control != Control.DATE_TIME) {
      return hasFraction() ? "any" : null;
    }
    return text.contains(".") ? "0.001" : text.indexOf(':') < text.lastIndexOf(':') ? "1" : null;
  }

  private void writeTextarea() throws IOException {
    // HTML drops the first line break, which would else be the text's own.
    attributes(id)
        .with("rows", 4)
        .with("maxlength", maxLength())
        .start(context, "textarea", component)
        .text("\n" + shownText())
        .end("textarea");
  }

  private void writeMenu() throws IOException {
    FieldOptions options = new FieldOptions(context, component, field);
    String chosen = texts().get(0);
    attributes(id).start(context, "select", component);
    if (!options.all.containsKey("")
        && (!aria.containsKey("aria-required") || !options.all.containsKey(chosen))) {
      html.start("option").attribute("value", "").text("").end("option");
    }
    String group = "";
    for (FieldOptions.Option option : options.all.values()) {
      switchGroup(group, option.group());
      group = option.group();
      html.start("option")
          .attribute("value", option.text())
          .flag("selected", option.text().equals(chosen))
          .flag("disabled", option.disabled())
          .text(option.label())
          .end("option");
    }
    switchGroup(group, "");
    html.end("select");
    if (options.all.values().stream().anyMatch(FieldOptions.Option::disabled)) {
      writeCompanion("", true); // a disabled option, such as "Choose...", is not sent
    }
  }

  private void switchGroup(String from, String to) throws IOException {
    if (!from.equals(to) && !from.isEmpty()) {
      html.end("optgroup");
    }
    if (!from.equals(to) && !to.isEmpty()) {
      html.start("optgroup").attribute("label", to);
    }
  }

  /** The first has the control's id, so that the summary's link leads to it. */
  private void writeButtons(String type) throws IOException {
    List<String> chosen = texts();
    int index = 0;
    for (FieldOptions.Option option : new FieldOptions(context, component, field).all.values()) {
      html.start("label").attribute("class", StyledPart.OPTION.classes(context));
      writeBox(
          index == 0 ? id : id + index,
          type,
          option.text(),
          chosen.contains(option.text()),
          option.disabled());
      html.text(" " + option.label()).end("label");
      index++;
    }
    writeCompanion("", true);
  }

  private void writeBox(String boxId, String type, String value, boolean checked, boolean disabled)
      throws IOException {
    attributes(boxId)
        .with("type", type)
        .with("value", value)
        .flag("checked", checked)
        .flag("disabled", disabled)
        .start(context, "input", component)
        .end("input");
  }

  private void writeFile() throws IOException {
    UIForm form = ViewInputs.formAround(component);
    if (form == null || !"multipart/form-data".equals(form.getAttributes().get("enctype"))) {
      throw new FacesException(
          "The file for '%s' would not be sent. Give its h:form enctype=\"multipart/form-data\"."
              .formatted(field.target().name()));
    }
    List<String> kept =
        Upload.filesIn(field.current(context)).stream().map(ControlMarkup::nameOf).toList();
    if (!kept.isEmpty()) {
      html.start("div")
          .attribute("class", StyledPart.KEPT.classes(context))
          .text(text(kept.size() == 1 ? "file" : "files", String.join(", ", kept)))
          .end("div");
    }
    attributes(id)
        .with("type", "file")
        .flag("multiple", field.isCollection())
        .start(context, "input", component)
        .end("input");
    writeCompanion("", true);
    if (locked || HtmlAttributes.isDisabled(context, component)) {
      return;
    }
    if (field.holdsRefusal()) {
      writeFileBox("withoutFile");
    } else if (!kept.isEmpty() && !aria.containsKey("aria-required")) {
      writeFileBox(kept.size() == 1 ? "removeFile" : "removeFiles");
    }
  }

  private static String nameOf(Object file) {
    return file instanceof Part part
        ? part.getSubmittedFileName()
        : (((byte[]) file).length + 999) / 1000 + " kB";
  }

  private void writeFileBox(String label) throws IOException {
    String box = component.partId(context, Upload.REMOVE);
    html.start("label")
        .attribute("class", StyledPart.OPTION.classes(context, StyledPart.REMOVE.classes(context)));
    html.start("input")
        .attribute("id", box)
        .attribute("name", box)
        .attribute("class", StyledPart.CHECKBOX.added(context))
        .attribute("type", "checkbox")
        .attribute("value", "true")
        .attribute("aria-describedby", component.partId(context, "label"))
        .end("input");
    html.text(" " + text(label)).end("label");
  }

  private String text(String key, Object... arguments) {
    return field.form().context.texts().text("dev.composedforms.field." + key, arguments);
  }
}
