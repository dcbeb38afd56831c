package dev.composedforms.internal.persistence;

import dev.composedforms.internal.transaction.Completion;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import java.util.List;

/** An entity manager, with the model of its persistence unit. */
public final class Store {
  final EntityManager em;
  final Model model;

  /** Whether it is known to manage nothing outside a transaction. */
  final boolean transactionScoped;

  Store(EntityManager em, Model model, boolean transactionScoped) {
    this.transactionScoped = transactionScoped;
    this.em = em;
    this.model = model;
  }

  boolean knows(Object object) {
    return model.find(object.getClass()) != null;
  }

  public boolean isTransactionScoped() {
    return transactionScoped;
  }

  /** The same for all entity managers that lead to one persistence context. */
  public Object context() {
    return em.getDelegate();
  }

  /** An object that has the entity's state in its own fields, loaded if need be. */
  public Object real(Object entity) {
    if (!model.isHollow(entity)) {
      return model.unproxy(entity);
    }
    Shape shape = model.shapeOf(entity);
    Object id = model.idOfReference(entity);
    Object loaded = em.find(shape.type, id);
    if (loaded == null) {
      throw new StaleRow(entity);
    }
    Object real = model.unproxy(loaded);
    if (model.isHollow(real)) {
      // EclipseLink's find hands back its woven reference as it is, and loads it on first use.
      shape.state.stream().filter(Part::isPlainValue).forEach(part -> part.property.get(real));
    }
    return real;
  }

  /** Whether the object is a reference that can no longer load its state. */
  boolean isDeadReference(Object entity) {
    return model.isHollow(entity) && !manages(entity);
  }

  /** Finds out which of these entities are stored, with one query for each type. */
  public void examine(List<Subject> subjects) {
    Standing.settle(this, subjects);
  }

  /** Stops queries from flushing, and returns what lets them flush again. */
  public Runnable pauseFlushing() {
    FlushModeType before = em.getFlushMode();
    if (before != FlushModeType.AUTO) {
      return () -> {};
    }
    em.setFlushMode(FlushModeType.COMMIT);
    return () -> {
      try {
        em.setFlushMode(before);
      } catch (RuntimeException contextIsGone) {
        // A timeout or a failed statement has ended the persistence context, and its mode with it.
      }
    };
  }

  /** Joins the transaction, as an entity manager that the application made does not by itself. */
  public void join() {
    if (!em.isJoinedToTransaction()) {
      em.joinTransaction();
    }
  }

  /** Makes sure that the before-commit callbacks run while this store can still write. */
  public void awaitBeforeCommit(Completion completion) {
    completion.onEnd(ProviderEvents.beforeCommit(em, completion::beforeCompletion));
  }

  public void flush() {
    em.flush();
  }

  /** The entity's state as it is now, to compare with or to go back to. */
  public Snapshot snapshot(Object entity) {
    return new Snapshot(model, entity, model.shapeOf(entity).state);
  }

  /** The texts of an entity that its columns cannot take. */
  public List<Conflict> unfitTexts(Object entity) {
    return TextLimits.check(model, entity);
  }

  public boolean manages(Object entity) {
    try {
      return em.contains(entity);
    } catch (ContextNotActiveException outOfScope) {
      return false;
    }
  }
}
