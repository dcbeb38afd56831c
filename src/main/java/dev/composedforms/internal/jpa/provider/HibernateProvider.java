package dev.composedforms.internal.jpa.provider;

import dev.composedforms.internal.reflection.BoundMethod;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.WeldProxies;
import jakarta.persistence.CascadeType;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.Filter;
import org.hibernate.Hibernate;
import org.hibernate.LockMode;
import org.hibernate.PropertyValueException;
import org.hibernate.SharedSessionContract;
import org.hibernate.TransientObjectException;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.bytecode.enhance.spi.interceptor.BytecodeLazyAttributeInterceptor;
import org.hibernate.bytecode.spi.BytecodeEnhancementMetadata;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.engine.spi.CascadeStyle;
import org.hibernate.engine.spi.CascadingAction;
import org.hibernate.engine.spi.CascadingActions;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.ManagedEntity;
import org.hibernate.engine.spi.SelfDirtinessTracker;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.Status;
import org.hibernate.generator.Generator;
import org.hibernate.id.IdentifierGenerationException;
import org.hibernate.internal.FilterImpl;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.metamodel.spi.EmbeddableInstantiator;
import org.hibernate.metamodel.spi.ValueAccess;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;
import org.hibernate.type.BasicType;
import org.hibernate.type.CollectionType;
import org.hibernate.type.CompositeType;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** Hibernate ORM 6 and 7. This class is loaded only where Hibernate is the provider. */
final class HibernateProvider extends JpaProvider {
  /** Hibernate 6.2 to 6.4 name the entity at the end. */
  private static final Pattern NO_ID =
      Pattern.compile("'([^']+)' must be manually assigned|must be manually assigned .*: (\\S+)");

  /** Null before Hibernate 6.5, which always goes by an enhanced entity's own notes. */
  private static final @Nullable Method SET_USE_TRACKER =
      Stream.of(ManagedEntity.class.getMethods())
          .filter(method -> method.getName().equals("$$_hibernate_setUseTracker"))
          .findAny()
          .orElse(null);

  private static final String TENANT = "org.hibernate.tenantId";

  /** Before Hibernate 6.4 a tenant is always a text. */
  private static final BoundMethod GET_TENANT =
      BoundMethod.of(
          SharedSessionContract.class,
          Stream.of(SharedSessionContract.class.getMethods())
                  .anyMatch(method -> method.getName().equals("getTenantIdentifierValue"))
              ? "getTenantIdentifierValue"
              : "getTenantIdentifier");

  private final SessionFactoryImplementor sessions;

  HibernateProvider(EntityManagerFactory factory) {
    super(factory);
    sessions = factory.unwrap(SessionFactoryImplementor.class);
  }

  private static SessionImplementor session(EntityManager em) {
    Object session = em.unwrap(SessionImplementor.class);
    return WeldProxies.instanceBehind(session) instanceof EntityManager bean
        ? session(bean)
        : (SessionImplementor) session;
  }

  @Override
  Map<String, Object> tenantOf(EntityManager em) {
    Object tenant = GET_TENANT.call(session(em));
    return tenant == null ? Map.of() : Map.of(TENANT, tenant);
  }

  /** A read-only context would keep no loaded state. */
  @Override
  boolean isInherited(String property) {
    return !property.equals(TENANT) && !property.equals("org.hibernate.readOnly");
  }

  @Override
  public Filters filtersOf(EntityManager em) {
    LoadQueryInfluencers influencers = session(em).getLoadQueryInfluencers();
    Map<String, Map<String, Object>> enabled = new HashMap<>();
    for (String name : influencers.getEnabledFilterNames()) {
      Map<String, Object> parameters = new HashMap<>();
      ((FilterImpl) influencers.getEnabledFilter(name))
          .getParameters()
          .forEach(
              (parameter, value) ->
                  parameters.put(
                      parameter,
                      value instanceof Collection<?> all ? new ArrayList<>(all) : value));
      enabled.put(name, parameters);
    }
    return new Filters(enabled, Set.of());
  }

  @Override
  public void apply(EntityManager em, Filters filters) {
    LoadQueryInfluencers influencers = session(em).getLoadQueryInfluencers();
    filters.disabled().forEach(influencers::disableFilter);
    filters
        .enabled()
        .forEach(
            (name, parameters) -> {
              if (sessions.getDefinedFilterNames().contains(name)) {
                Filter on = influencers.getEnabledFilter(name);
                set(on != null ? on : influencers.enableFilter(name), parameters);
              }
            });
  }

  private static void set(Filter filter, Map<String, Object> parameters) {
    parameters.forEach(
        (name, value) -> {
          if (value instanceof Collection<?> all) {
            filter.setParameterList(name, all);
          } else {
            filter.setParameter(name, value);
          }
        });
  }

  @Override
  public AttributeDetails describe(Class<?> entity, List<String> path) {
    EntityPersister persister = sessions.getMappingMetamodel().getEntityDescriptor(entity);
    CascadeStyle[] styles = persister.getPropertyCascadeStyles();
    return describe(
        persister.getPropertyNames(), persister.getPropertyTypes(), index -> styles[index], path);
  }

  private AttributeDetails describe(
      String[] names, Type[] types, IntFunction<CascadeStyle> styles, List<String> path) {
    int index = List.of(names).indexOf(path.get(0));
    if (index < 0) {
      return AttributeDetails.UNKNOWN; // an id
    }
    Type value =
        types[index] instanceof CollectionType many ? many.getElementType(sessions) : types[index];
    if (path.size() > 1) {
      return value instanceof CompositeType inner
          ? describe(
              inner.getPropertyNames(),
              inner.getSubtypes(),
              inner::getCascadeStyle,
              path.subList(1, path.size()))
          : AttributeDetails.UNKNOWN;
    }
    CascadeStyle style = styles.apply(index);
    Set<CascadeType> cascades = new HashSet<>();
    Map.of(
            CascadeType.PERSIST,
            CascadingActions.PERSIST,
            CascadeType.MERGE,
            CascadingActions.MERGE,
            CascadeType.REMOVE,
            deleteAction())
        .forEach(
            (type, action) -> {
              if (style.doCascade(action)) {
                cascades.add(type);
              }
            });
    boolean ordered =
        types[index] instanceof CollectionType many
            && sessions.getMappingMetamodel().getCollectionDescriptor(many.getRole()).hasIndex();
    return new AttributeDetails(
        cascades,
        style.hasOrphanDelete(),
        ordered,
        value instanceof BasicType<?> basic && basic.getValueConverter() != null,
        each -> value.deepCopy(each, sessions));
  }

  @SuppressWarnings({"deprecation", "removal"}) // REMOVE came with Hibernate 6.6
  private static CascadingAction<?> deleteAction() {
    return CascadingActions.DELETE;
  }

  /** What an attribute is mapped to, or each of its elements. */
  private static @Nullable ModelPart partOf(EntityPersister persister, List<String> path) {
    ModelPart part = persister;
    for (String name : path) {
      part = part instanceof ModelPartContainer holder ? holder.findSubPart(name, null) : null;
      part = part instanceof PluralAttributeMapping many ? many.getElementDescriptor() : part;
    }
    return part;
  }

  @Override
  public @Nullable Object instantiate(
      Class<?> entity, List<String> path, Function<String, @Nullable Object> values) {
    if (!(partOf(sessions.getMappingMetamodel().getEntityDescriptor(entity), path)
        instanceof EmbeddableValuedModelPart part)) {
      return null;
    }
    EmbeddableMappingType type = part.getEmbeddableTypeDescriptor();
    ValueAccess inOrder =
        () ->
            IntStream.range(0, type.getNumberOfAttributeMappings())
                .mapToObj(index -> values.apply(type.getAttributeMapping(index).getAttributeName()))
                .toArray();
    // Hibernate 7 has dropped the second parameter.
    Class<?>[] parameters =
        Stream.of(EmbeddableInstantiator.class.getMethods())
            .filter(method -> method.getName().equals("instantiate"))
            .findAny()
            .orElseThrow()
            .getParameterTypes();
    return BoundMethod.of(EmbeddableInstantiator.class, "instantiate", parameters)
        .call(
            type.getRepresentationStrategy().getInstantiator(),
            Arrays.copyOf(new Object[] {inOrder, sessions}, parameters.length));
  }

  @Override
  public List<ColumnName> columns(Class<?> entity, List<String> path) {
    EntityPersister persister = sessions.getMappingMetamodel().getEntityDescriptor(entity);
    ModelPart part = partOf(persister, path);
    // With a table for each class, an inherited attribute names the superclass's table.
    String ownTable =
        persister instanceof UnionSubclassEntityPersister
            ? persister.getMappedTableDetails().getTableName()
            : null;
    List<ColumnName> columns = new ArrayList<>(1);
    if (part != null) {
      part.forEachSelectable(
          (index, column) ->
              columns.add(
                  new ColumnName(
                      ownTable != null ? ownTable : column.getContainingTableExpression(),
                      column.getSelectionExpression(),
                      column.getJdbcMapping().getValueConverter() != null)));
    }
    return columns;
  }

  @Override
  public @Nullable String refusedNull(Throwable failure) {
    Matcher noId = NO_ID.matcher(String.valueOf(failure.getMessage()));
    if (failure instanceof IdentifierGenerationException && noId.find()) {
      return sessions
          .getMappingMetamodel()
          .getEntityDescriptor(noId.group(noId.group(1) != null ? 1 : 2))
          .getIdentifierPropertyName();
    }
    return failure instanceof PropertyValueException refused ? refused.getPropertyName() : null;
  }

  @Override
  public <T> T withConnection(ContextSettings settings, JdbcWork<T> work) {
    return inPrivateContext(settings, em -> session(em).doReturningWork(work::on));
  }

  /** The metamodel of Hibernate 6.2 can miss a version that a mapped superclass declares. */
  @Override
  public boolean isVersion(Class<?> entity, String attribute) {
    EntityPersister persister = sessions.getMappingMetamodel().getEntityDescriptor(entity);
    return persister.isVersioned() && persister.getVersionMapping().getPartName().equals(attribute);
  }

  /** Older versions create a table for an update that spans tables, and H2 commits at that. */
  @Override
  public boolean commitsAtBulkUpdate(Class<?> entity) {
    Object strategy =
        sessions
            .getMappingMetamodel()
            .getEntityDescriptor(entity)
            .getSqmMultiTableMutationStrategy();
    return strategy != null
        && strategy.getClass().getSimpleName().startsWith("LocalTemporaryTable")
        && sessions.getJdbcServices().getDialect() instanceof H2Dialect;
  }

  @Override
  public boolean generatesId(Class<?> entity) {
    Generator generator = sessions.getMappingMetamodel().getEntityDescriptor(entity).getGenerator();
    return generator != null
        && !generator.getClass().getName().matches(".*(Assigned|Composite|Foreign).*");
  }

  /** JPA's own answer is false for an enhanced entity as soon as one attribute is lazy. */
  @Override
  public boolean isLoaded(Object entity) {
    return Hibernate.isInitialized(entity);
  }

  @Override
  public boolean isLoaded(Object entity, String attribute) {
    return Hibernate.isPropertyInitialized(entity, attribute);
  }

  @Override
  public boolean hasElements(Object collection) {
    if (collection instanceof PersistentCollection<?> lazy
        && !lazy.wasInitialized()
        && lazy.hasQueuedOperations()) {
      try {
        lazy.forceInitialization();
      } catch (PersistenceException detached) {
        return false; // its transaction has ended, and has written or dropped the change
      }
    }
    return Hibernate.isInitialized(collection);
  }

  @Override
  public Object unproxy(Object proxy) {
    return Hibernate.unproxy(proxy);
  }

  @Override
  public Collection<?> elementsWhenLoaded(Object collection) {
    Object snapshot =
        collection instanceof PersistentCollection<?> own ? own.getStoredSnapshot() : null;
    return snapshot instanceof Map<?, ?> map
        ? map.values()
        : snapshot instanceof Collection<?> all ? all : List.of();
  }

  @Override
  public boolean remembersElements(Object collection) {
    return collection instanceof PersistentCollection<?> own
        && own.wasInitialized()
        && own.getStoredSnapshot() != null;
  }

  @Override
  public boolean isUntouched(Object collection) {
    return collection instanceof PersistentCollection<?> own && !own.isDirty();
  }

  @Override
  public boolean forgetsUnloaded() {
    return true;
  }

  @Override
  public void markUnloaded(
      Object entity, @Nullable Set<String> attributes, Supplier<ContextSettings> settings) {
    EntityPersister persister =
        sessions.getMappingMetamodel().getEntityDescriptor(entity.getClass());
    BytecodeEnhancementMetadata enhancement = persister.getBytecodeEnhancementMetadata();
    if (!enhancement.isEnhancedForLazyLoading()
        || enhancement.extractLazyInterceptor(entity) != null) {
      return;
    }
    inPrivateContext(
        settings.get(),
        em -> {
          SessionImplementor session = session(em);
          Object id = persister.getIdentifier(entity, session);
          if (attributes == null) {
            enhancement.injectEnhancedEntityAsProxyInterceptor(
                entity, session.generateEntityKey(id, persister), session);
          } else {
            BytecodeLazyAttributeInterceptor interceptor =
                enhancement.injectInterceptor(entity, id, session);
            Stream.of(persister.getPropertyNames())
                .filter(name -> !attributes.contains(name))
                .forEach(interceptor::attributeInitialized);
          }
          enhancement.extractLazyInterceptor(entity).unsetSession();
          return entity;
        });
  }

  @Override
  public boolean mayHaveFlushed(EntityManager em) {
    return Stream.of(session(em).getPersistenceContextInternal().reentrantSafeEntityEntries())
        .anyMatch(each -> each.getValue().getLockMode() == LockMode.WRITE);
  }

  @Override
  public boolean filtersRows(EntityManager em) {
    return delegateOf(em) instanceof SessionImplementor session
        && session.getLoadQueryInfluencers().hasEnabledFilters();
  }

  @Override
  public boolean fetchesIntoManaged() {
    return true;
  }

  @Override
  public List<Object> managedEntities(EntityManager em) {
    List<Object> entities = new ArrayList<>();
    for (Map.Entry<Object, EntityEntry> each :
        session(em).getPersistenceContextInternal().reentrantSafeEntityEntries()) {
      if (each.getValue().getStatus() == Status.MANAGED) {
        entities.add(each.getKey());
      }
    }
    return entities;
  }

  @Override
  public Map<String, @Nullable Object> loadedValues(EntityManager em, Object entity) {
    SessionImplementor session = session(em);
    EntityEntry entry = session.getPersistenceContextInternal().getEntry(entity);
    Object[] loaded = entry == null || !entry.isExistsInDatabase() ? null : entry.getLoadedState();
    Map<String, @Nullable Object> values = new HashMap<>();
    for (int i = 0; entry != null && loaded != null && i < loaded.length; i++) {
      if (loaded[i] != LazyPropertyInitializer.UNFETCHED_PROPERTY
          && isAsLoaded(session, entry.getPersister().getPropertyTypes()[i], loaded[i])) {
        values.put(entry.getPersister().getPropertyNames()[i], loaded[i]);
      }
    }
    return values;
  }

  /** The loaded state has copies of single values, but the entity's own collections. */
  private static boolean isAsLoaded(SessionImplementor session, Type type, @Nullable Object value) {
    if (value != null && type.isComponentType() && type instanceof CompositeType inner) {
      Object[] parts = inner.getPropertyValues(value, session);
      return IntStream.range(0, parts.length)
          .allMatch(i -> isAsLoaded(session, inner.getSubtypes()[i], parts[i]));
    }
    return value == null
        || !type.isCollectionType()
        || (value instanceof PersistentCollection<?> own
            && !own.isDirty()
            && equalsSnapshot(session, own));
  }

  private static boolean equalsSnapshot(
      SessionImplementor session, PersistentCollection<?> collection) {
    CollectionEntry entry = session.getPersistenceContextInternal().getCollectionEntry(collection);
    try {
      return entry != null
          && entry.getLoadedPersister() != null
          && (!collection.wasInitialized()
              || hasVeryElementsOfSnapshot(collection)
              || collection.equalsSnapshot(entry.getLoadedPersister()));
    } catch (TransientObjectException holdsANewEntity) {
      return false;
    }
  }

  /** Hibernate compares a bag by sorting its elements into groups, which is much slower. */
  private static boolean hasVeryElementsOfSnapshot(PersistentCollection<?> collection) {
    return collection.getStoredSnapshot() instanceof List<?> loaded
        && collection instanceof List<?> now
        && Arrays.equals(now.toArray(), loaded.toArray(), (one, other) -> one == other ? 0 : 1);
  }

  /** A collection that was changed and changed back would raise its owner's version. */
  @Override
  public Runnable unchangedMark(EntityManager em, Object entity) {
    SessionImplementor session = session(em);
    return () -> {
      EntityEntry entry =
          session.isOpen() ? session.getPersistenceContextInternal().getEntry(entity) : null;
      Object[] loaded = entry == null ? null : entry.getLoadedState();
      for (Object value : loaded == null ? new Object[0] : loaded) {
        if (value instanceof PersistentCollection<?> own
            && own.wasInitialized()
            && own.isDirty()
            && equalsSnapshot(session, own)) {
          own.clearDirty();
        }
      }
      if (entry != null) {
        compareAtFlush(session, entity, entry);
      }
    };
  }

  /** It knows an array by its identity, and would write an equal one anew. */
  @Override
  public void forgetChanges(EntityManager em, Object entity) {
    EntityEntry entry = session(em).getPersistenceContextInternal().getEntry(entity);
    Object[] loaded = entry == null ? null : entry.getLoadedState();
    for (int i = 0; entry != null && loaded != null && i < loaded.length; i++) {
      if (loaded[i] != null
          && loaded[i].getClass().isArray()
          && entry.getPersister().getPropertyTypes()[i].isCollectionType()
          && Objects.deepEquals(loaded[i], entry.getPersister().getValue(entity, i))) {
        entry.getPersister().setValue(entity, i, loaded[i]);
      }
    }
    super.forgetChanges(em, entity);
  }

  @Override
  public boolean needsReadingBack() {
    return false;
  }

  /**
   * The optimistic mode would wait for the commit, where a conflict is no longer a form's error.
   */
  @Override
  public void raiseVersion(EntityManager em, Object entity) {
    em.lock(entity, LockModeType.PESSIMISTIC_FORCE_INCREMENT);
  }

  @Override
  public void flush(EntityManager em) {
    SessionImplementor session = session(em);
    for (Map.Entry<Object, EntityEntry> each :
        session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
      compareAtFlush(session, each.getKey(), each.getValue());
    }
    em.flush();
  }

  /**
   * Has Hibernate compare an enhanced entity with its loaded state, as it does a plain one. By the
   * entity's own notes it writes a value that was set back, updates a row before deleting it, and
   * can miss one table of an entity that has two.
   */
  private static void compareAtFlush(SessionImplementor session, Object entity, EntityEntry entry) {
    if (!(entity instanceof SelfDirtinessTracker tracker)
        || !tracker.$$_hibernate_hasDirtyAttributes()) {
      return;
    }
    if (SET_USE_TRACKER == null) {
      correctNotes(session, tracker, entry);
    } else {
      Reflection.call(SET_USE_TRACKER, entity, false);
    }
  }

  /** Leaves in the entity's notes just the attributes that differ from its loaded state. */
  private static void correctNotes(
      SessionImplementor session, SelfDirtinessTracker entity, EntityEntry entry) {
    Object[] loaded = entry.getLoadedState();
    if (loaded == null) {
      return;
    }
    EntityPersister persister = entry.getPersister();
    Object[] values =
        entry.getStatus() == Status.DELETED ? entry.getDeletedState() : persister.getValues(entity);
    int[] dirty;
    try {
      dirty = persister.findDirty(values, loaded, entity, session);
    } catch (TransientObjectException refersToANewEntity) {
      return; // so it has changed
    }
    entity.$$_hibernate_clearDirtyAttributes();
    for (int index : dirty == null ? new int[0] : dirty) {
      entity.$$_hibernate_trackChange(persister.getPropertyNames()[index]);
    }
  }

  @Override
  public boolean rewritesBags() {
    return true;
  }

  @Override
  public boolean rewrites(EntityManager em, @Nullable Object collection) {
    if (!(collection instanceof PersistentCollection<?> own)) {
      return true; // it has taken the place of the one that was loaded
    }
    CollectionEntry entry = session(em).getPersistenceContextInternal().getCollectionEntry(own);
    return entry == null
        || entry.getLoadedPersister() == null
        || own.empty()
        || own.needsRecreate(entry.getLoadedPersister());
  }

  @Override
  @SuppressWarnings("unchecked")
  public void noteStored(Object collection) {
    Object snapshot =
        collection instanceof PersistentCollection<?> own ? own.getStoredSnapshot() : null;
    if (snapshot instanceof Map<?, ?> known && collection instanceof Map<?, ?> map) {
      ((Map<Object, Object>) known).putAll(map);
    } else if (snapshot instanceof Map<?, ?> known) {
      ((Collection<?>) collection).forEach(each -> ((Map<Object, Object>) known).put(each, each));
    } else if (snapshot instanceof List<?> known) {
      ((List<Object>) known).addAll((Collection<?>) collection);
    }
  }

  @Override
  public boolean disown(Object collection, Predicate<Object> rows) {
    Collection<?> loaded = elementsWhenLoaded(collection);
    if (!loaded.isEmpty()) {
      loaded.removeIf(row -> row != null && rows.test(row));
    }
    return collection instanceof PersistentCollection;
  }

  @Override
  public Runnable deleteFirst(EntityManager em, Runnable remove, List<Object> holders) {
    remove.run();
    // Or the next flush would take them for orphans, and delete them again.
    holders.forEach(holder -> disown(holder, row -> !em.contains(row)));
    session(em).getActionQueue().executeActions();
    return () -> {};
  }
}
