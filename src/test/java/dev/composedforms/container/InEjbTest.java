package dev.composedforms.container;

import dev.composedforms.behaviour.OutcomeTable;
import jakarta.inject.Inject;

class InEjbTest extends OutcomeTable {
  @Inject Clerk clerk;

  @Override
  protected void inTransaction(Runnable work) {
    clerk.run(work);
  }
}
