package dev.composedforms.server.faces.app;

import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.domain.Account;
import jakarta.validation.constraints.Min;

public class GuestForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"name", "email"})
  private Account account = new Account();

  @FormAttribute
  @Min(1)
  private int seats = 1;
}
