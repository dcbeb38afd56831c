package dev.composedforms.sample.account;

import dev.composedforms.ComposedForm;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.BeforeSave;
import dev.composedforms.sample.mail.Mailer;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.validation.constraints.AssertTrue;
import org.jspecify.annotations.Nullable;

/** Marks an account as closed and deletes its profile, in one transaction. */
@ComposedForm
public class Resignation extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember private Account account = new Account();

  @FormMember(delete = true)
  private @Nullable Profile profile;

  @FormAttribute
  @AssertTrue(message = "{sample.mustBeGiven}")
  private boolean consent;

  @PersistenceContext EntityManager em;
  @Inject Accounts accounts;
  @Inject Mailer mailer;

  public void edit(Account stored) {
    account = stored;
    profile = accounts.profileOf(stored);
  }

  public Account getAccount() {
    return account;
  }

  @BeforeSave
  void resign() {
    account.resign();
  }

  @AfterCommit
  void sayGoodbye() {
    mailer.send("goodbye", account.getEmail(), account.getName());
  }
}
