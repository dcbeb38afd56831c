package dev.composedforms.manual.testing;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.validation.constraints.AssertTrue;

@ComposedForm
public class Subscription extends FormObject {
  @FormMember
  @Delegates("email")
  private Subscriber subscriber = new Subscriber();

  @FormAttribute @AssertTrue private boolean consent;
  @PersistenceContext EntityManager em;
}
