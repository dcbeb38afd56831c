package dev.composedforms.manual.readme;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;

@Named
@ViewScoped
public class SignUp implements Serializable {
  @Inject UserRegistration form;

  public UserRegistration getForm() {
    return form;
  }

  public void submit() {
    form.save();
  }
}
