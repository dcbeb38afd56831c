package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.faces.binding.RequestForms;
import dev.composedforms.internal.members.FormState;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The forms that one request has met, each as it was at that moment. */
final class SeenForms {
  private final FacesContext context;
  private final Stamp stamp;
  private final Map<FormState, SeenForm> forms = new LinkedHashMap<>();

  SeenForms(FacesContext context, Stamp stamp) {
    this.context = context;
    this.stamp = stamp;
  }

  SeenForm of(FormState form) {
    SeenForm seen = forms.get(form);
    if (seen == null) {
      if (PhaseId.RESTORE_VIEW.equals(context.getCurrentPhaseId()) && form.onPage.wasShown()) {
        form.onPage.noticeOtherRecord(); // later, another record is this request's own doing
      }
      seen = new SeenForm(form, stamp);
      forms.put(form, seen);
    }
    return seen;
  }

  SeenForm rootOf(FormState form) {
    return of(RequestForms.of(context).rootOf(form));
  }

  /** The outermost forms that expressions have led to. */
  List<SeenForm> roots() {
    return rootsOf(RequestForms.of(context).noted());
  }

  /** Those, and the forms that the application has loaded or saved by other ways. */
  List<SeenForm> allRoots() {
    List<FormState> all = new ArrayList<>(RequestForms.of(context).noted());
    all.addAll(forms.keySet());
    return rootsOf(all);
  }

  private List<SeenForm> rootsOf(List<FormState> some) {
    Set<SeenForm> roots = new LinkedHashSet<>();
    for (FormState form : some) {
      roots.add(rootOf(form));
    }
    return List.copyOf(roots);
  }
}
