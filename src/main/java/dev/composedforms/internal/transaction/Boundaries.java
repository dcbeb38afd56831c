package dev.composedforms.internal.transaction;

import jakarta.enterprise.inject.Instance;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Lends out {@link Boundary} beans, so that none is entered twice at once. Payara's interceptor
 * keeps the caller's state in a field, and would leave the caller unable to use UserTransaction.
 */
final class Boundaries {
  private final Instance<Boundary> beans;
  private final Queue<Boundary> idle = new ConcurrentLinkedQueue<>();

  Boundaries(Instance<Boundary> beans) {
    this.beans = beans;
  }

  void inside(Attempt attempt) {
    use(boundary -> boundary.inside(attempt));
  }

  void outside(Runnable work) {
    use(boundary -> boundary.outside(work));
  }

  private void use(Consumer<Boundary> call) {
    Boundary boundary = idle.poll();
    if (boundary == null) {
      boundary = beans.get();
    }
    try {
      call.accept(boundary);
    } finally {
      idle.add(boundary);
    }
  }
}
