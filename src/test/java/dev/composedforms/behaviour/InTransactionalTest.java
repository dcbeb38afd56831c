package dev.composedforms.behaviour;

class InTransactionalTest extends OutcomeTable {
  @Override
  protected void inTransaction(Runnable work) {
    transactions.run(work);
  }
}
