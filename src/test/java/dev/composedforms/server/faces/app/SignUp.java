package dev.composedforms.server.faces.app;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;

@Named
@ViewScoped
public class SignUp implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject SignUpForm form;
  @Inject SignUpForm second;

  public SignUpForm getForm() {
    return form;
  }

  public SignUpForm getSecond() {
    return second;
  }

  public void save() {
    form.save();
  }

  public void saveBoth() {
    form.validate();
    form.save();
    second.save();
  }

  public void saveOnSecondTry() {
    if (!form.save()) {
      form.set("terms", true);
      form.save();
    }
  }
}
