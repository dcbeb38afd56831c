package dev.composedforms.server.deployment.wars;

import dev.composedforms.ComposedForm;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.stored.BasketForm;
import dev.composedforms.stored.Item;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Adds what the frozen form leaves out: fields that the container fills, and a lambda. */
@ComposedForm
public class CheckoutForm extends BasketForm {
  private static final long serialVersionUID = 1L;

  @PersistenceContext EntityManager em;
  @Inject Receipts receipts;

  @Override
  protected void addGift(Item gift) {
    members().add(gift).deleteIf(() -> isPresent("giftDeclined"));
  }

  @AfterCommit
  void sendReceipt() {
    receipts.send();
  }
}
