package dev.composedforms.internal.transaction;

import dev.composedforms.internal.definition.CallbackEvent;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The one synchronization of a transaction: it knows who was saved in it, puts their objects right
 * when it ends, and runs their callbacks.
 */
public final class TransactionCompletion implements Synchronization, TransactionHooks {
  private static final Logger LOG = Logger.getLogger("dev.composedforms");

  private final TransactionalBeanPool beans;
  private final TransactionSynchronizationRegistry registry;
  private final @Nullable ClassLoader application = Thread.currentThread().getContextClassLoader();
  private final CommitCallbacks callbacks = new CommitCallbacks();
  private final List<Supplier<Runnable>> watchers = new ArrayList<>(1);
  private final Queue<Runnable> beforeCommit = new ArrayDeque<>(2);
  private final List<Runnable> afterCommit = new ArrayList<>();
  private final Deque<Runnable> afterRollback = new ArrayDeque<>();
  private final TransactionOwnership ownership;
  private int holds;
  private int awaitedObservers;
  private boolean ended;
  private boolean committed;
  private boolean finished;
  private boolean callbacksDue;

  /** That of this thread's transaction, which is registered if it has none yet. */
  static TransactionCompletion of(
      TransactionalBeanPool beans, TransactionSynchronizationRegistry registry) {
    TransactionCompletion current =
        (TransactionCompletion) registry.getResource(TransactionCompletion.class);
    if (current == null) {
      current = new TransactionCompletion(beans, registry);
      registry.registerInterposedSynchronization(current);
      registry.putResource(TransactionCompletion.class, current);
    }
    return current;
  }

  private TransactionCompletion(
      TransactionalBeanPool beans, TransactionSynchronizationRegistry registry) {
    this.beans = beans;
    this.registry = registry;
    ownership = new TransactionOwnership(registry);
  }

  /** For the forms that this thread is saving. */
  public TransactionOwnership ownership() {
    ownership.admitThisThread();
    return ownership;
  }

  public CommitCallbacks callbacks() {
    return callbacks;
  }

  /**
   * Adds a watcher of the before-commit callbacks. It is called before they run, and what it
   * returns after them, to write what they changed.
   */
  public void watch(Supplier<Runnable> watcher) {
    watchers.add(watcher);
  }

  @Override
  public void beforeCommit(Runnable action) {
    beforeCommit.add(action);
  }

  @Override
  public void onCommit(Runnable action) {
    afterCommit.add(action);
  }

  @Override
  public void onRollback(Runnable undo) {
    afterRollback.push(undo);
  }

  void afterUndo(Runnable action) {
    afterRollback.addLast(action);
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
      while (callbacks.awaitBeforeCommit() && !registry.getRollbackOnly()) {
        List<Runnable> writes = new ArrayList<>(watchers.size());
        for (Supplier<Runnable> watcher : List.copyOf(watchers)) {
          writes.add(watcher.get());
        }
        callbacks.runBeforeCommit();
        writes.forEach(Runnable::run);
      }
      while (!beforeCommit.isEmpty()) {
        beforeCommit.remove().run();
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

  /**
   * Holds the after-callbacks back until the pool has this transaction's connection again, which is
   * after {@link #afterCompletion}. A callback that uses the database would take a second one.
   */
  void callBackAfterPool() {
    synchronized (this) {
      awaitedObservers++;
    }
    beans.ends.after(
        () -> {
          synchronized (this) {
            awaitedObservers--;
          }
          callBackIfDue();
        });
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
    asApplication(() -> restore(saved ? afterCommit : afterRollback));
    synchronized (this) {
      callbacksDue = true;
    }
    callBackIfDue();
  }

  private void callBackIfDue() {
    synchronized (this) {
      if (!callbacksDue || awaitedObservers > 0) {
        return;
      }
      callbacksDue = false;
    }
    asApplication(
        () ->
            runCallbacks(committed() ? CallbackEvent.AFTER_COMMIT : CallbackEvent.AFTER_ROLLBACK));
  }

  private void asApplication(Runnable work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(application); // a timeout's thread has none of its own
    try {
      work.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void restore(Collection<Runnable> actions) {
    ownership.admitThisThread();
    try {
      for (Runnable action : actions) {
        logged(() -> "Restoring a form's objects", action);
      }
    } finally {
      ownership.end();
    }
  }

  private void runCallbacks(CallbackEvent event) {
    List<CommitCallbacks.Call> calls = callbacks.calls(event);
    if (!calls.isEmpty()) {
      // Narayana leaves the finished transaction on the thread, where nothing can join it. And Weld
      // runs a callback's interceptors only if another intercepted bean lies between it and save().
      Runnable all = () -> calls.forEach(call -> logged(call.callback()::place, call::run));
      logged(() -> "Suspending the finished transaction", () -> beans.outside(all));
    }
  }

  private static void logged(Supplier<String> what, Runnable action) {
    try {
      action.run();
    } catch (Exception | AssertionError | LinkageError failure) {
      LOG.log(
          Level.SEVERE,
          what.get() + " failed after the transaction had ended. Its outcome stands.",
          failure);
    }
  }
}
