package dev.composedforms.testing.se;

import com.arjuna.ats.jta.common.jtaPropertyManager;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;

/** The JVM's transaction manager, which {@code jbossts-properties.xml} sets up. */
final class Narayana {

  private Narayana() {}

  static TransactionManager transactionManager() {
    return jtaPropertyManager.getJTAEnvironmentBean().getTransactionManager();
  }

  static UserTransaction userTransaction() {
    return jtaPropertyManager.getJTAEnvironmentBean().getUserTransaction();
  }

  static TransactionSynchronizationRegistry registry() {
    return jtaPropertyManager.getJTAEnvironmentBean().getTransactionSynchronizationRegistry();
  }
}
