package dev.composedforms.sample.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Backs {@code index.xhtml}. */
@Named
@ViewScoped
public class SignUp implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject UserRegistration form;

  public UserRegistration getForm() {
    return form;
  }

  public @Nullable String submit() {
    return form.save() ? "stored?faces-redirect=true&done=signUp" : null;
  }
}
