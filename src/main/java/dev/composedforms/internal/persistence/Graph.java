package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Identity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entities of one write: the members, and what their cascades reach. */
final class Graph {
  final Store store;
  final Model model;
  final Links links;
  final List<Node> saved = new ArrayList<>();
  final List<Node> deleted = new ArrayList<>(0);
  private final Plan plan;
  private final IdentityHashMap<Object, Node> nodes = new IdentityHashMap<>(4);
  private final Set<Object> deletedObjects = Identity.newSet();
  private final Set<Key> deletedRows = new HashSet<>(0);
  private Map<Key, Object> loaded = Map.of();

  Graph(Plan plan) {
    this.plan = plan;
    store = plan.store;
    model = store.model;
    links = new Links(model);
    for (Node node : classify(plan.deleted)) {
      deleted.add(node);
      deletedObjects.add(node.entity);
      Key key = node.is(Node.State.NEW) ? null : model.key(node.entity);
      if (key != null) {
        deletedRows.add(key);
      }
    }
    for (List<Subject> level = plan.saved; !level.isEmpty(); ) {
      List<Node> found = classify(level);
      saved.addAll(found);
      level = cascade(found);
    }
  }

  private List<Node> classify(List<Subject> subjects) {
    List<Node> found = new ArrayList<>(subjects.size());
    List<Subject> unmanaged = new ArrayList<>(subjects.size());
    for (Subject subject : subjects) {
      Object entity = subject.entity();
      if (!nodes.containsKey(entity)) {
        boolean managed = store.em.contains(entity);
        Node node =
            new Node(
                entity,
                subject.origins(),
                model.shapeOf(entity),
                managed ? Node.State.MANAGED : Node.State.NEW);
        nodes.put(entity, node);
        found.add(node);
        if (!managed) {
          unmanaged.add(subject);
        }
      }
    }
    Standing.settle(store, unmanaged);
    for (Node node : found) {
      if (node.is(Node.State.NEW)
          && Standing.evident(model, node.origins, node.entity) == Origins.Origin.STORED) {
        node.state = Node.State.DETACHED;
        model.loadDeferred(node.entity);
      }
    }
    return found;
  }

  private List<Subject> cascade(List<Node> from) {
    List<Subject> reached = new ArrayList<>(0);
    for (Node node : from) {
      for (Links.Link link : links.of(node.entity)) {
        if (link.part().cascadesPersist || link.part().cascadesMerge) {
          for (Object target : link.targets()) {
            if (target != null && !nodes.containsKey(target) && !model.isHollow(target)) {
              reach(new Subject(model.unproxy(target), node.origins), link.part(), reached);
            }
          }
        }
      }
    }
    return reached;
  }

  private void reach(Subject target, Part through, List<Subject> reached) {
    if (!through.cascadesMerge) {
      Standing.settle(store, List.of(target));
    }
    boolean stored =
        Standing.evident(model, target.origins(), target.entity()) == Origins.Origin.STORED;
    if ((through.cascadesMerge || !stored)
        && !isDeleted(target.entity())
        && !plan.leftOut.contains(target.entity())) {
      reached.add(target);
    }
  }

  /** Finds each detached entity's row, and stops if one has changed or gone. */
  void load() {
    List<Node> detached = new ArrayList<>(0);
    for (List<Node> list : List.of(saved, deleted)) {
      for (Node node : list) {
        if (node.is(Node.State.DETACHED)) {
          detached.add(node);
        }
      }
    }
    if (detached.isEmpty()) {
      return;
    }
    loaded = new Loader(store).load(detached.stream().map(node -> node.entity).toList(), true);
    Set<Object> members = Identity.newSet();
    plan.saved.forEach(subject -> members.add(subject.entity()));
    Set<Object> claimed = Identity.newSet();
    for (Node node : detached) {
      Key key = Objects.requireNonNull(model.key(node.entity));
      Object row = loaded.get(key);
      node.duplicate = row != null && !claimed.add(row) && !members.contains(node.entity);
      if (row == null
          || (!node.duplicate && !Objects.equals(model.version(row), model.version(node.entity)))) {
        model.evict(key); // or loading it again could give the same old state
        throw new StaleRow(node.entity);
      }
      node.managed = row;
    }
  }

  @Nullable Node node(Object entity) {
    Node node = nodes.get(entity);
    return node != null || model.isHollow(entity) ? node : nodes.get(model.unproxy(entity));
  }

  boolean isNew(Object entity) {
    Node node = node(entity);
    return node != null && node.is(Node.State.NEW);
  }

  /** Whether the object, or another for the same row, is to be deleted. */
  boolean isDeleted(Object entity) {
    return !deleted.isEmpty()
        && (deletedObjects.contains(entity) || deletedRows.contains(model.key(entity)));
  }

  /** Whether the object is left out, and has no row that others could refer to. */
  boolean isWithheld(Object entity) {
    return plan.leftOut.contains(entity) && !store.em.contains(entity) && storedKey(entity) == null;
  }

  boolean hasMembersOf(Class<?> type) {
    return plan.memberTypes.stream()
        .anyMatch(rows -> rows.isAssignableFrom(type) || type.isAssignableFrom(rows));
  }

  /** The row of an object that is not written; null if it has none. */
  private @Nullable Key storedKey(Object entity) {
    Origins origins = plan.saved.isEmpty() ? new Origins() : plan.saved.get(0).origins();
    Origins.Origin origin =
        model.isHollow(entity) ? Origins.Origin.STORED : Standing.evident(model, origins, entity);
    return origin == null || origin == Origins.Origin.STORED ? model.key(entity) : null;
  }

  /** Whether the object has a row, or gets one in this write. */
  boolean hasRow(Object entity) {
    return node(entity) != null || storedKey(entity) != null || store.em.contains(entity);
  }

  /** The object that the persistence context is to have in place of this one. */
  Object managed(Object entity) {
    Node node = node(entity);
    if (node != null) {
      return node.is(Node.State.DETACHED) ? node.managed : entity;
    }
    Key key = store.em.contains(entity) ? null : storedKey(entity);
    if (key == null) {
      return entity;
    }
    Object row = loaded.get(key);
    return row != null ? row : store.em.getReference(model.shapeOf(entity).type, key.id());
  }

  /** What the entities refer to now, but which is none of them: the write did not take it. */
  List<Object> strangers() {
    return saved.stream()
        .flatMap(node -> links.of(node.entity).stream())
        .<Object>flatMap(link -> link.targets().stream())
        .filter(target -> target != null && node(target) == null)
        .toList();
  }

  /** The caller's object for one that the persistence context has. */
  Object callers(Object managed) {
    return Stream.concat(saved.stream(), deleted.stream())
        .filter(node -> node.managed == managed)
        .map(node -> node.entity)
        .findFirst()
        .orElse(managed);
  }
}
