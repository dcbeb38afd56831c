package dev.composedforms.internal.faces;

import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Screen;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The Faces request that the current thread serves, if any. {@link Screen} finds it by name. */
public final class FacesScreen implements Screen {
  // Not FacesContext.getCurrentInstance(): outside a Faces request Mojarra's searches its factories
  // at each call, and fails where only the API is on the class path, as in a unit test.
  private static final ThreadLocal<FacesContext> CURRENT = new ThreadLocal<>();

  static void enter(FacesContext context) {
    CURRENT.set(context);
  }

  static void leave() {
    CURRENT.remove();
  }

  @Override
  public @Nullable Locale locale() {
    FacesContext context = CURRENT.get();
    UIViewRoot view = context == null ? null : context.getViewRoot();
    return view == null ? null : view.getLocale();
  }

  /** Only takes note: the action may be inside a row, and may yet correct the form. */
  @Override
  public void rejected(FormState form) {
    FacesContext context = CURRENT.get();
    if (context != null) {
      Submission.of(context).reject(form);
    }
  }
}
