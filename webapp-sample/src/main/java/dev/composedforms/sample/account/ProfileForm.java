package dev.composedforms.sample.account;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Objects;

/** Edits an account and its profile. A profile that is left all blank is deleted. */
@ComposedForm
public class ProfileForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"name", "email"})
  @Unique("email")
  private Account account = new Account();

  @FormMember(deleteIf = "profileIsBlank")
  @Delegates({"firstname", "lastname", "age"})
  private Profile profile = new Profile(account);

  @PersistenceContext EntityManager em;
  @Inject Accounts accounts;

  public void edit(Account stored) {
    account = stored;
    profile = Objects.requireNonNullElse(accounts.profileOf(stored), new Profile(stored));
  }

  boolean profileIsBlank() {
    return !isPresent("firstname") && !isPresent("lastname") && !isPresent("age");
  }
}
