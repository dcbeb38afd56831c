package dev.composedforms.server.faces.app;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ComponentSystemEvent;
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

  /** A rule of the page's own, which runs when all of its inputs have been validated. */
  public void refuseRoot(ComponentSystemEvent event) {
    UIInput name = (UIInput) event.getComponent().findComponent("name");
    if ("root".equals(name.getLocalValue())) {
      FacesContext context = event.getFacesContext();
      name.setValid(false);
      context.addMessage(
          name.getClientId(),
          new FacesMessage(FacesMessage.SEVERITY_ERROR, "Not root", "Not root"));
      context.validationFailed();
      context.renderResponse();
    }
  }
}
