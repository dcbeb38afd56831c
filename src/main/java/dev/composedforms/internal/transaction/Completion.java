package dev.composedforms.internal.transaction;

import dev.composedforms.internal.definition.Event;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The one synchronization of a transaction: it knows who was saved in it, puts their objects right
 * when it ends, and runs their callbacks.
 */
public final class Completion implements Synchronization, Aftermath {
  private static final Logger LOG = Logger.getLogger("dev.composedforms");

  private final Boundaries boundaries;
  private final TransactionSynchronizationRegistry registry;
  private final @Nullable ClassLoader application = Thread.currentThread().getContextClassLoader();
  private final Participants participants = new Participants();
  private final List<Supplier<Runnable>> watchers = new ArrayList<>(1);
  private final List<Runnable> afterCommit = new ArrayList<>();
  private final Deque<Runnable> afterRollback = new ArrayDeque<>();
  private int holds;
  private boolean ended;
  private boolean committed;
  private boolean finished;

  Completion(Boundaries boundaries, TransactionSynchronizationRegistry registry) {
    this.boundaries = boundaries;
    this.registry = registry;
  }

  public Participants participants() {
    return participants;
  }

  /**
   * Adds a watcher of the before-commit callbacks. It is called before they run, and what it
   * returns after them, to write what they changed.
   */
  public void watch(Supplier<Runnable> watcher) {
    watchers.add(watcher);
  }

  @Override
  public void onCommit(Runnable action) {
    afterCommit.add(action);
  }

  @Override
  public void onRollback(Runnable undo) {
    afterRollback.push(undo);
  }

  @Override
  public void onEnd(Runnable undo) {
    afterCommit.add(0, undo);
    afterRollback.push(undo);
  }

  @Override
  public void beforeCompletion() {
    hold();
    try {
      // A callback may save further forms, which bring callbacks of their own.
      // Payara gets here even when the transaction is doomed.
      while (participants.awaitBeforeCommit() && !registry.getRollbackOnly()) {
        List<Runnable> writes = List.copyOf(watchers).stream().map(Supplier::get).toList();
        participants.runBeforeCommit();
        writes.forEach(Runnable::run);
      }
    } finally {
      release(false);
    }
  }

  @Override
  public void afterCompletion(int status) {
    synchronized (this) {
      ended = true;
      committed = status == Status.STATUS_COMMITTED;
    }
    finishIfDue();
  }

  synchronized boolean committed() {
    return committed;
  }

  synchronized void hold() {
    holds++;
  }

  /** Ends a hold. {@code over} says that the transaction is known to have left this thread. */
  void release(boolean over) {
    synchronized (this) {
      holds--;
      ended |= over;
    }
    finishIfDue();
  }

  private void finishIfDue() {
    boolean saved;
    synchronized (this) {
      if (!ended || holds > 0 || finished) {
        return;
      }
      finished = true;
      saved = committed;
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(application); // a timeout's thread has none of its own
    try {
      (saved ? afterCommit : afterRollback)
          .forEach(action -> logged("Restoring a form's objects", action));
      runCallbacks(saved ? Event.AFTER_COMMIT : Event.AFTER_ROLLBACK);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void runCallbacks(Event event) {
    List<Participants.Call> calls = participants.calls(event);
    if (!calls.isEmpty()) {
      // Narayana leaves the finished transaction on the thread, where nothing can join it. And Weld
      // runs a callback's interceptors only if another intercepted bean lies between it and save().
      Runnable all = () -> calls.forEach(call -> logged(call.callback().place(), call::run));
      logged("Suspending the finished transaction", () -> boundaries.outside(all));
    }
  }

  private static void logged(String what, Runnable action) {
    try {
      action.run();
    } catch (Exception | AssertionError | LinkageError failure) {
      LOG.log(
          Level.SEVERE,
          what + " failed after the transaction had ended. Its outcome stands.",
          failure);
    }
  }
}
