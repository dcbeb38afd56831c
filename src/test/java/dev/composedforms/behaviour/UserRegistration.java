package dev.composedforms.behaviour;

import dev.composedforms.ComposedForm;
import dev.composedforms.Confirms;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Profile;
import dev.composedforms.testing.Journal;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import java.util.HashMap;
import java.util.Map;

/** The form of the design. */
@ComposedForm
public class UserRegistration extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"name", "email"})
  @Unique("email")
  protected Account account = new Account();

  @FormMember
  @Delegates({"firstname", "lastname", "age"})
  protected Profile profile = new Profile(account);

  @FormAttribute
  @NotBlank
  @Confirms("email")
  private String emailConfirmation;

  @FormAttribute @AssertTrue private boolean termsOfService;

  @PersistenceContext EntityManager em;
  @Inject Journal journal;

  /** Input that passes. */
  public static Map<String, Object> input(String email) {
    return new HashMap<>(
        Map.of(
            "name",
            "foo",
            "email",
            email,
            "emailConfirmation",
            email,
            "firstname",
            "bar",
            "lastname",
            "baz",
            "age",
            "36",
            "termsOfService",
            "1"));
  }

  @AfterCommit(on = SaveAction.CREATE)
  void welcome() {
    journal.add("welcome " + account.getEmail());
  }

  public Account getAccount() {
    return account;
  }

  public Profile getProfile() {
    return profile;
  }
}
