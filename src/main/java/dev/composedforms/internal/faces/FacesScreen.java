package dev.composedforms.internal.faces;

import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Screen;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The Faces request that the current thread serves, if any. {@link Screen} finds it by name. */
public final class FacesScreen implements Screen {

  @Override
  public @Nullable Locale locale() {
    FacesContext context = FacesContext.getCurrentInstance();
    UIViewRoot view = context == null ? null : context.getViewRoot();
    return view == null ? null : view.getLocale();
  }

  /** Only takes note: the action may be inside a row, and may yet correct the form. */
  @Override
  public void rejected(FormState form) {
    FacesContext context = FacesContext.getCurrentInstance();
    if (context != null) {
      Submission.of(context).reject(form);
    }
  }
}
