package dev.composedforms.server.faces.app;

import dev.composedforms.ComposedForm;
import dev.composedforms.Confirms;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.BeforeValidation;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Profile;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.validation.constraints.AssertTrue;

@ComposedForm
public class SignUpForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"name", "email"})
  @Unique("email")
  private Account account = new Account();

  @FormMember(deleteIf = "hasNoProfile")
  @Delegates({"firstname", "lastname", "age"})
  private Profile profile = new Profile(account);

  @FormAttribute
  @Confirms("email")
  private String emailConfirmation;

  @FormAttribute
  @AssertTrue(message = "must be accepted")
  private boolean terms;

  @PersistenceContext EntityManager em;
  @Inject Outbox outbox;

  boolean hasNoProfile() {
    return !isPresent("firstname") && !isPresent("lastname") && !isPresent("age");
  }

  @BeforeValidation
  void refuseMarkup() {
    if (account.getName() != null && account.getName().contains("<")) {
      errors().add("name", "can't be " + account.getName());
    }
  }

  @AfterCommit(on = SaveAction.CREATE)
  void welcome() {
    outbox.getSent().add("welcome " + account.getEmail());
  }
}
