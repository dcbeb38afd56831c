package dev.composedforms.internal.faces;

import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PostValidateEvent;
import jakarta.faces.event.PreValidateEvent;
import jakarta.faces.event.SystemEvent;
import jakarta.faces.event.SystemEventListener;

/**
 * Meets each input as Faces validates and renders it. Its row is current then, so no visit of the
 * view is needed to find the inputs of a form.
 */
public final class InputEvents implements SystemEventListener {

  @Override
  public boolean isListenerForSource(Object source) {
    return source instanceof UIInput;
  }

  @Override
  public void processEvent(SystemEvent event) {
    FacesContext context = event.getFacesContext();
    UIInput input = (UIInput) event.getSource();
    if (event instanceof PostValidateEvent) {
      Submission submission = Submission.find(context);
      if (submission != null) {
        submission.afterValidation(input);
      }
      return;
    }
    Field field = Field.of(context, input);
    if (field != null && event instanceof PreValidateEvent) {
      Submission.of(context).beforeValidation(input, field);
    } else if (field != null) {
      Display.beforeRender(context, input, field);
    }
  }
}
