package dev.composedforms.internal.jpa;

import dev.composedforms.internal.jpa.database.DatabaseCatalogue;
import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.jpa.provider.ContextSettings;
import dev.composedforms.internal.jpa.provider.Filters;
import dev.composedforms.internal.jpa.provider.JpaProvider;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An entity manager, with the mapping of its persistence unit. */
public final class JpaContext {
  public final EntityManager em;
  public final UnitMapping mapping;
  public final JpaProvider provider;

  /** Whether it is known to manage nothing outside a transaction. */
  public final boolean transactionScoped;

  private final PersistenceUnit unit;

  JpaContext(EntityManager em, PersistenceUnit unit, boolean transactionScoped) {
    this.em = em;
    this.unit = unit;
    mapping = unit.mapping;
    this.transactionScoped = transactionScoped;
    provider = mapping.provider;
  }

  /** Whether both entity managers lead to one persistence context. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isSameAs(JpaContext other) {
    return em == other.em || JpaProvider.delegateOf(em) == JpaProvider.delegateOf(other.em);
  }

  /** Runs work that reads through {@link #em}, which may exist only in a transaction. */
  public <T> T inScope(Supplier<T> work) {
    return transactionScoped ? work.get() : unit.container.inScopeOf(em, work);
  }

  /** Its tenant and properties. One entity manager may serve all threads, so they are not kept. */
  public ContextSettings settings() {
    return inScope(() -> provider.settingsOf(em));
  }

  /** The filters that are on now. */
  public Filters filters() {
    return inScope(() -> provider.filtersOf(em));
  }

  /** Switches filters. That is for a private context only. */
  public void apply(Filters filters) {
    provider.apply(em, filters);
  }

  /** Gives a private context just the filters of another. */
  public void filterAs(JpaContext other) {
    apply(other.filters().since(filters()));
  }

  /** What the database says of this tenant's tables. One instance serves one validation or save. */
  public DatabaseCatalogue catalogue() {
    return new DatabaseCatalogue(
        unit.catalogue, provider, em, this::settings, unit.container.transactions);
  }

  /**
   * Runs work in a context of its own, and closes that. It has this one's tenant and properties,
   * has been announced to the application, and is never flushed.
   */
  public <T> T privately(boolean inTransaction, Function<JpaContext, T> work) {
    return provider.inPrivateContext(
        settings(),
        inTransaction,
        own -> {
          unit.container.announce(own);
          return work.apply(new JpaContext(own, unit, false));
        });
  }

  /** A copy of a stored entity, read past all caches and filters; null if there is none. */
  public @Nullable Object findPrivately(MappedType type, Object id, boolean inTransaction) {
    return privately(inTransaction, own -> own.find(type, id).map(own::withParents)).orElse(null);
  }

  /**
   * The same for an entity that a user may choose: it passes the observers' filters, the given
   * ones, this context's, and the condition.
   */
  public @Nullable Object findChoice(
      MappedType type,
      Object id,
      boolean inTransaction,
      Filters filters,
      Predicate<Object> condition) {
    Filters all = filters.narrowing().then(filters());
    return privately(
            inTransaction,
            own -> {
              own.apply(all);
              return own.find(type, id)
                  .filter(own::passesFilters)
                  .filter(condition)
                  .map(own::withParents);
            })
        .orElse(null);
  }

  private Optional<Object> find(MappedType type, Object id) {
    return Optional.<Object>ofNullable(em.find(type.type, id)).map(this::real);
  }

  /** A filter guards queries, and not {@code find}. */
  private boolean passesFilters(Object entity) {
    if (!provider.filtersRows(em)) {
      return true;
    }
    MappedType type = mapping.typeOf(entity);
    ColumnQuery ids = mapping.columns(type.ids);
    String select = mapping.columns(List.of()).selectWithIds(type);
    return !ids.query(em, select, List.of(ids.values(entity)), Map.of(), LockModeType.NONE)
        .isEmpty();
  }

  /** A setter that keeps both sides takes a chosen entity out of its old parent's collection. */
  private Object withParents(Object entity) {
    for (MappedAttribute link : mapping.typeOf(entity).links) {
      Object parent =
          link.isForeignKey() && !mapping.otherSides(link).isEmpty()
              ? link.property.get(entity)
              : null;
      if (parent != null) {
        real(parent);
      }
    }
    return entity;
  }

  /** An object that has the entity's state in its own fields, loaded if need be. */
  public Object real(Object entity) {
    Object loaded = mapping.loaded(entity);
    return loaded != null ? loaded : inScope(() -> load(entity));
  }

  private Object load(Object entity) {
    MappedType type = mapping.typeOf(entity);
    Object loaded = em.find(type.type, mapping.idOfReference(entity));
    if (loaded == null) {
      throw new StaleRowException(entity);
    }
    Object real = provider.unproxy(loaded);
    if (mapping.isUninitialized(real)) {
      // EclipseLink's find hands back its woven reference as it is, and loads it on first use.
      type.state.stream()
          .filter(each -> !each.plural && each.kind == MappedAttribute.Kind.BASIC)
          .forEach(each -> each.property.get(real));
    }
    return real;
  }

  /**
   * At the first use of a lazy column, EclipseLink reads a detached entity anew, and so wipes its
   * edits.
   */
  public void loadLazyColumns(Object entity) {
    MappedType type = mapping.typeOf(entity);
    if (type.woven && provider.refreshesAtLazyColumn() && manages(entity)) {
      type.state.stream()
          .filter(each -> !each.plural && each.kind == MappedAttribute.Kind.BASIC)
          .forEach(each -> each.property.get(entity));
    }
  }

  /**
   * A woven entity of EclipseLink does not tell where a lazy association points until that is
   * loaded, which it can do even when detached. With no version, only that shows a rival's change.
   */
  public void loadLazyLink(Object entity, String name) {
    MappedType type = mapping.typeOf(entity);
    MappedAttribute link = type.woven && type.version == null ? type.attribute(name) : null;
    if (link != null && link.isForeignKey() && !provider.isLoaded(entity, name)) {
      LazyValues.unshared(() -> link.property.get(entity));
    }
  }

  /** The entities in the context that have an id, by their rows. */
  public Map<RowKey, Object> managedByKey() {
    Map<RowKey, Object> byKey = new HashMap<>();
    for (Object entity : provider.managedEntities(em)) {
      RowKey key =
          mapping.isEntity(entity) && !mapping.isUninitialized(entity) ? mapping.key(entity) : null;
      if (key != null) {
        byKey.put(key, entity);
      }
    }
    return byKey;
  }

  /** Stops queries from flushing, and returns what lets them flush again. */
  public Runnable pauseFlushing() {
    FlushModeType before = em.getFlushMode();
    if (before != FlushModeType.AUTO) {
      return () -> {};
    }
    em.setFlushMode(FlushModeType.COMMIT);
    Runnable usualQueries = provider.queryDatabaseOnly(em);
    return () -> {
      try {
        usualQueries.run();
        em.setFlushMode(before);
      } catch (RuntimeException contextIsGone) {
        // A timeout or a failed statement has ended the persistence context, and its mode with it.
      }
    };
  }

  /** Joins the transaction, as an entity manager that the application made does not by itself. */
  public void join() {
    unit.requireJta(this);
    if (!em.isJoinedToTransaction()) {
      em.joinTransaction();
    }
  }

  /** Whether the commit of this thread's transaction will write the entity. */
  public boolean isWrittenAtCommit(Object entity) {
    try {
      return em.isOpen() && em.isJoinedToTransaction() && em.contains(entity);
    } catch (RuntimeException contextIsGone) {
      return false;
    }
  }

  /**
   * Tells managed entities from others, for many at once and in a transaction. A container's entity
   * manager would look up the transaction's context for each.
   */
  public Predicate<Object> managedNow() {
    return (JpaProvider.delegateOf(em) instanceof EntityManager own ? own : em)::contains;
  }

  public void flush() {
    provider.flush(em);
  }

  public boolean manages(Object entity) {
    try {
      return em.contains(entity);
    } catch (ContextNotActiveException outOfScope) {
      return false;
    }
  }
}
