package dev.composedforms.testing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.UserTransaction;
import java.util.function.Supplier;

/** The caller's transaction, as an application would have it. */
@ApplicationScoped
public class Transactions {

  @Transactional
  public void run(Runnable work) {
    work.run();
  }

  @Transactional
  public <T> T call(Supplier<T> work) {
    return work.get();
  }

  public UserTransaction user() {
    return Platform.host().userTransaction();
  }

  /**
   * One of {@link jakarta.transaction.Status}. Unlike {@link #user()}, it may be asked anywhere.
   */
  public int status() {
    return Platform.host().transactionRegistry().getTransactionStatus();
  }
}
