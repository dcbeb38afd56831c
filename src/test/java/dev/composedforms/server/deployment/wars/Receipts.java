package dev.composedforms.server.deployment.wars;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicInteger;

/** Not serializable: a form holds only its client proxy. */
@ApplicationScoped
public class Receipts {
  private final AtomicInteger sent = new AtomicInteger();

  public void send() {
    sent.incrementAndGet();
  }

  public int sent() {
    return sent.get();
  }
}
