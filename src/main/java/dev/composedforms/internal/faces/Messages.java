package dev.composedforms.internal.faces;

import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Place;
import dev.composedforms.internal.form.Presentation;
import dev.composedforms.internal.form.Problem;
import jakarta.el.ValueExpression;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIViewParameter;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the errors of rejected forms into messages, each at its input, in one visit of the view.
 */
final class Messages {
  /** A nested form and the one around it both have an error, under different names. */
  private record Key(Object about, String code, String message) {}

  private record Found(FormState form, Problem problem) {}

  private final FacesContext context;
  private final Submission submission;
  private final List<FormState> forms;
  private final Map<Key, Found> errors = new LinkedHashMap<>();
  private final Set<@Nullable Place> wanted = new HashSet<>();
  private final Map<Place, String> clientIds = new HashMap<>();
  private final Set<Place> outdated = new HashSet<>();

  private Messages(FacesContext context, Submission submission, List<FormState> forms) {
    this.context = context;
    this.submission = submission;
    this.forms = new ArrayList<>(forms);
  }

  static void show(FacesContext context, Submission submission) {
    List<FormState> forms = submission.formsWithErrors();
    if (!forms.isEmpty()) {
      context.validationFailed();
      Messages messages = new Messages(context, submission, forms);
      messages.collect();
      messages.findInputs();
      messages.add();
    }
  }

  private void collect() {
    Owners owners = Owners.of(context);
    forms.forEach(owners::note);
    forms.sort(Comparator.comparing(form -> !owners.rootOf(form).equals(form)));
    for (FormState form : forms) {
      for (Problem problem : form.errors().problems()) {
        Object about = problem.place() != null ? problem.place() : problem.fullMessage();
        errors.putIfAbsent(
            new Key(about, problem.code(), problem.message()), new Found(form, problem));
        wanted.add(problem.place());
      }
    }
  }

  private void findInputs() {
    VisitContext visit =
        VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
    context.getViewRoot().visitTree(visit, (unused, component) -> visit(component));
  }

  private VisitResult visit(UIComponent component) {
    if (component instanceof UIData table) {
      forgetRows(table);
    } else if (component instanceof UIInput input && !(input instanceof UIViewParameter)) {
      Target target = Target.of(context, input);
      Place place = target == null ? null : placeOf(target);
      if (place != null) {
        visit(input, place);
      }
    }
    return VisitResult.ACCEPT;
  }

  /** A table keeps its rows until it renders, though the action may have replaced the list. */
  private static void forgetRows(UIData table) {
    ValueExpression rows = table.getValueExpression("value");
    if (rows != null) {
      table.setValueExpression("value", rows);
    }
  }

  private @Nullable Place placeOf(Target target) {
    Field field = Field.of(context, target);
    return field != null ? field.place() : Place.of(forms.get(0), target.base(), target.name());
  }

  private void visit(UIInput input, Place place) {
    Entry found = submission.entryAt(place);
    Entry entry = found == null || found.input instanceof UIViewParameter ? null : found;
    if (entry != null && !entry.input.equals(input)) {
      return; // the page has this field twice, and the user filled in the other
    }
    if (entry != null && entry.isAccepted() && input.isValid()) {
      input.resetValue(); // the form has the value, and may change it before the next render
    }
    if (!wanted.contains(place) || clientIds.containsKey(place)) {
      return;
    }
    String clientId = input.getClientId(context);
    if (entry == null
        && submission.skippedUpdate()
        && (input.isLocalValueSet() || !context.getMessageList(clientId).isEmpty())) {
      outdated.add(place); // Faces has kept this input's value, so the form judged an older one
    } else {
      clientIds.put(place, clientId);
      Display.markInvalid(context, input, entry == null ? null : entry.submitted);
    }
  }

  private void add() {
    for (Found error : errors.values()) {
      Problem problem = error.problem();
      Entry entry = submission.entryAt(problem.place());
      if (!outdated.contains(problem.place()) && (entry == null || !entry.hasFacesMessage())) {
        String clientId = clientIds.get(problem.place());
        String summary = problem.fullMessage();
        String detail =
            clientId == null ? summary : Presentation.besideField(error.form(), problem);
        context.addMessage(
            clientId, new FacesMessage(FacesMessage.SEVERITY_ERROR, summary, detail));
      }
    }
    if (!outdated.isEmpty()) {
      forms.forEach(
          form -> Presentation.dropErrors(form, problem -> outdated.contains(problem.place())));
    }
  }
}
