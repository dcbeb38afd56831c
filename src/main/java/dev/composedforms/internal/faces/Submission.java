package dev.composedforms.internal.faces;

import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Place;
import dev.composedforms.internal.form.Presentation;
import dev.composedforms.internal.form.Review;
import dev.composedforms.internal.form.Review.Objection;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.behavior.ClientBehaviorContext;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one request has entered into forms, and the forms whose errors it is to show. */
final class Submission {
  private final FacesContext context;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Place, Entry> byPlace = new HashMap<>();
  private final Set<FormState> rejected = new LinkedHashSet<>();
  private @Nullable Entry open;
  private boolean sentByField;
  private boolean updateSkipped;

  private Submission(FacesContext context) {
    this.context = context;
  }

  static Submission of(FacesContext context) {
    return (Submission)
        context
            .getAttributes()
            .computeIfAbsent(Submission.class, unused -> new Submission(context));
  }

  /** Null while the request has had nothing to do with a form. */
  static @Nullable Submission find(FacesContext context) {
    return (Submission) context.getAttributes().get(Submission.class);
  }

  void beforeValidation(UIInput input, Field field) {
    Entry entry = new Entry(context, input, field);
    entries.add(entry);
    Entry earlier = byPlace.get(field.place());
    if (earlier != null && entry.submitted != null && earlier.withdrawParameter()) {
      byPlace.remove(field.place());
    }

    // The radio buttons of a group share a field, and only one of them has the value.
    byPlace.merge(field.place(), entry, (first, next) -> first.submitted != null ? first : next);
    sentByField = sentByField || isAjaxSource(input);
    open = entry;
    entry.beforeValidation(context);
  }

  void afterValidation(UIInput input) {
    if (open != null && open.input.equals(input)) {
      open.afterValidation(context);
      open = null;
    }
  }

  private boolean isAjaxSource(UIInput input) {
    if (!context.getPartialViewContext().isAjaxRequest()) {
      return false;
    }
    String source =
        context
            .getExternalContext()
            .getRequestParameterMap()
            .get(ClientBehaviorContext.BEHAVIOR_SOURCE_PARAM_NAME);
    // A radio button or a checkbox of a list sends its own id, which is below its component's.
    char separator = UINamingContainer.getSeparatorChar(context);
    return (source + separator).startsWith(input.getClientId(context) + separator);
  }

  void reject(FormState form) {
    rejected.add(form);
  }

  /** Faces will run no action now, so the other errors are found here. */
  void afterFailedValidation() {
    updateSkipped = true;
    entries.forEach(entry -> entry.updateOrObject(context));
    review();
  }

  void afterAction() {
    if (sentByField) {
      review();
    }
  }

  /** Validates the forms that got input, unless the application has. */
  private void review() {
    Map<FormState, List<Objection>> forms = new LinkedHashMap<>();
    for (Entry entry : entries) {
      FormState root = Owners.of(context).rootOf(entry.field.form());
      List<Objection> objections = forms.computeIfAbsent(root, unused -> new ArrayList<>());
      Objection objection = entry.objection();
      if (objection != null) {
        objections.add(objection);
      }
    }
    forms.forEach(
        (form, objections) -> {
          if (rejected.add(form) || updateSkipped) {
            Review.validate(form, objections);
            if (sentByField || executesOneField()) {
              Presentation.dropErrors(form, problem -> !byPlace.containsKey(problem.place()));
            }
          }
        });
  }

  private boolean executesOneField() {
    return entries.size() == 1 && context.getPartialViewContext().isAjaxRequest();
  }

  /** The forms that were rejected in this request, and have not been put right since. */
  List<FormState> formsWithErrors() {
    return rejected.stream().filter(form -> !form.errors().isEmpty()).toList();
  }

  @Nullable Entry entryAt(@Nullable Place place) {
    return byPlace.get(place);
  }

  /** Whether inputs that are no form's still hold values that their objects have not got. */
  boolean skippedUpdate() {
    return updateSkipped;
  }
}
