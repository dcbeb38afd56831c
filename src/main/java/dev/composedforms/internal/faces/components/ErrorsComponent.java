package dev.composedforms.internal.faces.components;

import dev.composedforms.internal.deployment.SharedServices;
import dev.composedforms.internal.faces.input.Submission;
import dev.composedforms.internal.faces.output.ViewInputs;
import dev.composedforms.internal.faces.primefaces.PrimeFacesHints;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.messages.Texts;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.PartialViewContext;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code cf:errors}: the errors of this request, each a link to its field. It takes the focus. */
public final class ErrorsComponent extends UIComponentBase {

  @Override
  public String getFamily() {
    return "dev.composedforms.Errors";
  }

  static boolean isError(FacesMessage message) {
    return message.getSeverity().getOrdinal() >= FacesMessage.SEVERITY_ERROR.getOrdinal();
  }

  private record Entry(FacesMessage message, @Nullable String target) {}

  @Override
  public void encodeEnd(FacesContext context) throws IOException {
    if (isRendered()) {
      write(context, getClientId(context));
    }
    super.encodeEnd(context);
  }

  private void write(FacesContext context, String id) throws IOException {
    List<Entry> entries = entries(context);
    Html html = new Html(context);
    // It is there when empty too, for Ajax to render.
    html.start("section", this)
        .attribute("id", id)
        .attribute("class", StyledPart.SUMMARY.classes(context, getAttributes().get("styleClass")))
        .flag("hidden", entries.isEmpty());
    if (!entries.isEmpty()) {
      String title = id + UINamingContainer.getSeparatorChar(context) + "title";
      html.attribute("tabindex", -1)
          .attribute("aria-labelledby", title)
          .flag("autofocus", takeFocus(context, id));
      html.start("h2")
          .attribute("id", title)
          .attribute("class", StyledPart.SUMMARY_TITLE.classes(context))
          .text(title(context))
          .end("h2");
      html.start("ul").attribute("class", StyledPart.SUMMARY_LIST.classes(context));
      for (Entry entry : entries) {
        entry.message.rendered();
        String text = Objects.toString(entry.message.getSummary(), "");
        html.start("li");
        if (entry.target == null) {
          html.text(text);
        } else {
          html.start("a")
              .attribute("href", "#" + entry.target)
              .attribute("class", StyledPart.SUMMARY_LINK.classes(context))
              .text(text)
              .end("a");
        }
        html.end("li");
      }
      html.end("ul");
    }
    html.end("section");
  }

  /** Returns whether the element must ask for the focus itself, as on a new page. */
  private static boolean takeFocus(FacesContext context, String id) {
    PartialViewContext partial = context.getPartialViewContext();
    Submission submission = Submission.find(context);
    // A user who has just left a field is typing in the next.
    if (partial.isAjaxRequest() && (submission == null || !submission.isSentByField())) {
      partial.getEvalScripts().add("document.getElementById('" + id + "').focus()");
    }
    return !partial.isAjaxRequest();
  }

  private String title(FacesContext context) {
    Submission submission = Submission.find(context);
    List<FormState> forms = submission == null ? List.of() : submission.formsWithErrors();
    Texts texts =
        forms.isEmpty()
            ? SharedServices.current().texts.get(context.getViewRoot().getLocale())
            : forms.get(0).context.texts();
    return Objects.toString(
        getAttributes().get("title"), texts.text("dev.composedforms.errors.title"));
  }

  /** In the order of the messages, without those for the inputs of another h:form. */
  private List<Entry> entries(FacesContext context) {
    IdentityHashMap<FacesMessage, String> inputs = new IdentityHashMap<>();
    context
        .getClientIdsWithMessages()
        .forEachRemaining(
            id -> {
              if (id != null) {
                context.getMessageList(id).forEach(message -> inputs.put(message, id));
              }
            });
    Map<String, String> targets = new HashMap<>();
    Set<String> foreign = new HashSet<>();
    UIForm own = ViewInputs.formAround(this);
    if (!inputs.isEmpty()) {
      context
          .getViewRoot()
          .visitTree(
              VisitContext.createVisitContext(
                  context, new HashSet<>(inputs.values()), EnumSet.of(VisitHint.SKIP_UNRENDERED)),
              (unused, input) -> {
                String id = input.getClientId(context);
                targets.put(
                    id,
                    input instanceof FieldComponent field
                        ? field.partId(context, "input")
                        : PrimeFacesHints.focusId(context, input));
                UIForm form = ViewInputs.formAround(input);
                if (own != null && form != null && !form.equals(own)) {
                  foreign.add(id);
                }
                return VisitResult.ACCEPT;
              });
    }
    return context.getMessageList().stream()
        .filter(message -> isError(message) && !foreign.contains(inputs.get(message)))
        .map(message -> new Entry(message, targets.get(inputs.get(message))))
        .toList();
  }
}
