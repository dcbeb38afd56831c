package dev.composedforms.internal.faces;

import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseEvent;
import jakarta.faces.event.PhaseId;
import jakarta.faces.event.PhaseListener;

/**
 * Validates forms where no action will: after Faces has refused an input, and for a field's Ajax.
 */
public final class Phases implements PhaseListener {
  private static final long serialVersionUID = 1L;

  @Override
  public PhaseId getPhaseId() {
    return PhaseId.ANY_PHASE;
  }

  @Override
  public void beforePhase(PhaseEvent event) {
    FacesScreen.enter(event.getFacesContext());
  }

  @Override
  public void afterPhase(PhaseEvent event) {
    try {
      finish(event.getFacesContext(), event.getPhaseId());
    } finally {
      FacesScreen.leave();
    }
  }

  private static void finish(FacesContext context, PhaseId phase) {
    Submission submission = Submission.find(context);
    if (submission == null
        || context.getResponseComplete()
        || phase.equals(PhaseId.RENDER_RESPONSE)) {
      return;
    }
    if (phase.equals(PhaseId.PROCESS_VALIDATIONS)
        && context.isValidationFailed()
        && context.getRenderResponse()
        && context.isPostback()) {
      submission.afterFailedValidation();
    } else if (phase.equals(PhaseId.INVOKE_APPLICATION)) {
      submission.afterAction();
    }
    if (!submission.formsWithErrors().isEmpty()) {
      context.validationFailed();
    }
  }
}
