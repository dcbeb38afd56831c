package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.deployment.SharedServices;
import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.binding.InputKinds;
import dev.composedforms.internal.faces.output.ViewInputs;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.messages.Texts;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.PartialViewContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the whole {@code h:form} of a post that was turned away, as its forms are now. */
final class Redisplay {
  private final FacesContext context;
  private final Stamp stamp;
  private final PostedParameters sent;
  private final PageCheck check;
  private final @Nullable String code;
  private final List<FormState> told = new ArrayList<>();

  /** The code is null where a save has failed, and so has said why. */
  Redisplay(
      FacesContext context,
      Stamp stamp,
      PostedParameters sent,
      PageCheck check,
      @Nullable String code) {
    this.context = context;
    this.stamp = stamp;
    this.sent = sent;
    this.check = check;
    this.code = code;
  }

  static FacesMessage message(FacesContext context, SeenForms seen, String code) {
    List<SeenForm> roots = seen.roots();
    Texts texts =
        roots.isEmpty()
            ? SharedServices.current().texts.get(context.getViewRoot().getLocale())
            : roots.get(0).form.context.texts();
    String text = texts.text("dev.composedforms.error." + code);
    return new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text);
  }

  void beforeRender(SeenForms seen) {
    if (code != null) {
      context.addMessage(null, message(context, seen, code));
    }
    if ("Outdated".equals(code)) {
      seen.roots().forEach(root -> told.add(root.form));
      told.forEach(form -> form.errors.addCode(null, "Outdated"));
    }
    ViewInputs.visit(context, this::show);
    PartialViewContext partial = context.getPartialViewContext();
    if (partial.isAjaxRequest() && check.shownRoots().isEmpty()) {
      partial.setRenderAll(true); // the record is shown elsewhere on the page
    } else if (partial.isAjaxRequest()) {
      partial.getRenderIds().add(stamp.htmlForm());
    }
  }

  private void show(UIInput input) {
    UIForm form = ViewInputs.formAround(input);
    if (form == null || !form.getClientId(context).equals(stamp.htmlForm())) {
      return;
    }
    String id = input.getClientId(context);
    Stamp.Mark mark = stamp.markOfInput(id);
    BoundField field = BoundField.of(context, input);
    if (check.isOutdated(id)
        || (mark != null && field != null && UntouchedInputs.mayBeOvertaken(context, field, mark))
        || Iterators.around(context, input).stream()
            .anyMatch(row -> Shown.ofItem(context, row.item()) != null)) {
      input.resetValue();
    } else if (!InputKinds.takesFile(context, input)
        && (mark != null || field == null)
        && (sent.isWhole(stamp.htmlForm()) || sent.hasValueFor(id))) {
      input.decode(context); // what was typed stays, and has not reached the form
    }
  }

  /** The error was about this post, and the forms may have other pages. */
  void afterRender() {
    told.forEach(form -> form.errors.dropIf(error -> error.code().equals("Outdated")));
  }
}
