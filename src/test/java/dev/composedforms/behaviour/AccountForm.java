package dev.composedforms.behaviour;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.AfterRollback;
import dev.composedforms.domain.Account;
import dev.composedforms.testing.Journal;
import jakarta.inject.Inject;

/** Edits one account, and tells the journal how its transactions end. */
@ComposedForm
public class AccountForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"name", "email", "version"})
  protected Account account = new Account();

  @Inject Journal journal;

  public AccountForm edit(Account stored) {
    account = stored;
    return this;
  }

  @AfterCommit
  void committed() {
    journal.add("commit " + account.getName());
  }

  @AfterRollback
  void rolledBack() {
    journal.add("rollback " + account.getName());
  }

  public Account getAccount() {
    return account;
  }
}
