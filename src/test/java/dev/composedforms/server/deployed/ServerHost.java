package dev.composedforms.server.deployed;

import dev.composedforms.testing.Host;
import jakarta.enterprise.context.ConversationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.context.SessionScoped;
import jakarta.enterprise.context.spi.AlterableContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** The server that the tests are deployed on. */
public final class ServerHost implements Host {

  private static final Set<Class<?>> SCOPES_OF_A_TEST =
      Set.of(RequestScoped.class, ConversationScoped.class, SessionScoped.class);

  // Looked up once, in the request: java:comp is not there on every thread that a test uses.
  private final BeanManager beans = CDI.current().getBeanManager();
  private final UserTransaction userTransaction = lookUp(UserTransaction.class);
  private final TransactionSynchronizationRegistry registry =
      lookUp(TransactionSynchronizationRegistry.class);

  @Override
  public boolean isServer() {
    return true;
  }

  @Override
  public BeanManager beanManager() {
    return beans;
  }

  @Override
  public UserTransaction userTransaction() {
    return userTransaction;
  }

  @Override
  public TransactionSynchronizationRegistry transactionRegistry() {
    return registry;
  }

  @Override
  public Connection connect() throws SQLException {
    return InMemoryH2.connect("forms");
  }

  /** The HTTP request has made the contexts active already. */
  @Override
  public void beginRequest() {}

  /** One HTTP request runs many tests, so the contexts stay and their beans go. */
  @Override
  public void endRequest() {
    for (Bean<?> bean : beans.getBeans(Object.class, Any.Literal.INSTANCE)) {
      if (SCOPES_OF_A_TEST.contains(bean.getScope())
          && bean.getBeanClass().getName().startsWith("dev.composedforms.")) {
        ((AlterableContext) beans.getContext(bean.getScope())).destroy(bean);
      }
    }
  }

  @SuppressWarnings("BanJNDI") // The names are the two standard ones, never input.
  private static <T> T lookUp(Class<T> type) {
    try {
      return type.cast(InitialContext.doLookup("java:comp/" + type.getSimpleName()));
    } catch (NamingException e) {
      throw new IllegalStateException(e);
    }
  }
}
