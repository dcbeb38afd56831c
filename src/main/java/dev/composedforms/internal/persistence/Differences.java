package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.BasicValues;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Identity;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What must change in a managed entity for it to match a detached one. This stands in for merge,
 * which copies new children instead of giving them their ids, follows cascades to members that are
 * left out, and on Hibernate compares collections with what the detached object once loaded.
 */
final class Differences {
  private final Graph graph;
  private final Model model;
  private final List<Runnable> values = new ArrayList<>(0);
  private final List<Runnable> associations = new ArrayList<>(0);

  Differences(Graph graph, Node node) {
    this.graph = graph;
    this.model = graph.model;
    compare(node.entity, node.managed, node.shape.state);
  }

  boolean changesValues() {
    return !values.isEmpty();
  }

  boolean changesAssociations() {
    return !associations.isEmpty();
  }

  /** Applies the changes that need no other entity to be there. */
  void applyValues() {
    values.forEach(Runnable::run);
    values.clear();
  }

  void apply() {
    applyValues();
    associations.forEach(Runnable::run);
    associations.clear();
  }

  private void compare(Object mine, Object theirs, List<Part> parts) {
    for (Part part : parts) {
      Object value = model.read(mine, part);
      if (value == Model.UNLOADED) {
        continue;
      }
      Object stored = part.property.get(theirs);
      Shape embedded = part.mutableShape(value);
      List<Runnable> changes =
          part.kind == Part.Kind.ENTITY || (part.embedded != null && !part.embedded.links.isEmpty())
              ? associations
              : values;
      if (part.plural) {
        Object wanted = part.kind == Part.Kind.ENTITY ? wanted(part, value, stored) : value;
        if (!sameContents(part, wanted, stored)) {
          changes.add(() -> refill(theirs, part, wanted));
        }
      } else if (value != null
          && stored != null
          && embedded != null
          && part.mutableShape(stored) != null
          && part.handsOut(theirs, stored)) {
        compare(value, stored, embedded.parts);
      } else if (!same(part, value, stored) && isSettable(mine, part, value)) {
        changes.add(() -> part.property.set(theirs, managed(part, value)));
      }
    }
  }

  private boolean isSettable(Object mine, Part part, @Nullable Object value) {
    if (part.kind == Part.Kind.ENTITY) {
      // The inverse side only mirrors the other, whose row may be someone else's work.
      return value == null
          ? part.owning || !graph.hasMembersOf(part.valueType)
          : isReferable(part, value);
    }
    return !part.woven || model.isLoaded(mine, part); // an unloaded primitive reads as 0
  }

  private boolean isReferable(Part part, Object entity) {
    return !graph.isWithheld(entity) && (part.owning || graph.hasRow(entity));
  }

  private Object wanted(Part part, @Nullable Object mine, @Nullable Object stored) {
    List<Object> entities = entities(part, mine, stored);
    if (!Map.class.isAssignableFrom(part.containerType)) {
      return entities;
    }
    Set<Object> kept = Identity.newSet();
    kept.addAll(entities);
    Map<Object, Object> byKey = new LinkedHashMap<>();
    for (Object side : Arrays.asList(mine, stored)) {
      if (side instanceof Map<?, ?> map) {
        map.forEach(
            (key, entity) -> {
              if (kept.contains(entity)) {
                byKey.putIfAbsent(key, entity);
              }
            });
      }
    }
    return byKey;
  }

  /** The entities that a collection is to hold. Rows that a rival has added to it stay. */
  private List<Object> entities(Part part, @Nullable Object mine, @Nullable Object stored) {
    List<Object> wanted = new ArrayList<>();
    Set<Object> rows = new HashSet<>();
    for (Object entity : Part.elements(mine)) {
      if (entity != null && isReferable(part, entity)) {
        wanted.add(entity);
        rows.add(row(entity));
      }
    }
    if (!part.owning && (graph.hasMembersOf(part.valueType) || Providers.isUntouched(mine))) {
      Providers.asLoaded(mine).stream()
          .filter(Objects::nonNull)
          .forEach(removed -> rows.add(row(removed)));
      for (Object entity : Part.elements(stored)) {
        if (entity != null && !rows.contains(row(entity))) {
          wanted.add(entity);
        }
      }
    }
    return wanted;
  }

  private Object row(Object entity) {
    Key key = graph.isNew(entity) ? null : model.key(entity);
    return key != null ? key : new Identity(entity);
  }

  private boolean same(Part part, @Nullable Object mine, @Nullable Object stored) {
    if (mine == null || stored == null || part.kind == Part.Kind.BASIC) {
      return BasicValues.same(mine, stored);
    } else if (part.embedded == null) {
      return row(mine).equals(row(stored));
    } else if (part.mutableShape(mine) == null || part.mutableShape(stored) == null) {
      return mine.equals(stored);
    }
    for (Part inner : part.embedded.parts) {
      Object a = inner.property.get(mine);
      Object b = inner.property.get(stored);
      if (!(inner.plural ? sameContents(inner, a, b) : same(inner, a, b))) {
        return false;
      }
    }
    return true;
  }

  private boolean sameContents(Part part, @Nullable Object mine, @Nullable Object stored) {
    Collection<?> a = Part.elements(mine);
    Collection<?> b = Part.elements(stored);
    if (a.size() != b.size()) {
      return false;
    } else if (mine instanceof Map<?, ?> map && stored instanceof Map<?, ?> other) {
      return map.entrySet().stream()
          .allMatch(
              entry ->
                  other.containsKey(managedKey(entry.getKey()))
                      && same(part, entry.getValue(), other.get(managedKey(entry.getKey()))));
    }
    boolean ordered =
        stored instanceof List
            && (part.owning || part.property.annotation(OrderColumn.class) != null);
    if (!ordered && part.kind == Part.Kind.ENTITY) {
      return a.stream()
          .map(this::row)
          .collect(Collectors.toSet())
          .equals(b.stream().map(this::row).collect(Collectors.toSet()));
    } else if (!ordered) {
      return part.kind == Part.Kind.BASIC
          ? b.containsAll(a) && a.containsAll(b)
          : a.stream().allMatch(one -> b.stream().anyMatch(other -> same(part, one, other)));
    }
    Iterator<?> others = b.iterator();
    return a.stream().allMatch(one -> same(part, one, others.next()));
  }

  private void refill(Object theirs, Part part, @Nullable Object wanted) {
    Object contents = managedContents(part, wanted);
    Object container = part.property.get(theirs);
    if (container == null || !part.handsOut(theirs, container)) {
      part.property.set(theirs, contents);
    } else if (container instanceof Set<?> && part.kind != Part.Kind.EMBEDDED) {
      // Element by element, or Hibernate would write the whole set anew.
      @SuppressWarnings("unchecked")
      Set<Object> set = (Set<Object>) container;
      // An entity's hash code may have changed with its values.
      Set<Object> missing = part.kind == Part.Kind.ENTITY ? Identity.newSet() : new HashSet<>();
      missing.addAll(Part.elements(contents));
      set.removeIf(element -> !missing.remove(element));
      Part.elements(contents).stream().filter(missing::contains).forEach(set::add);
    } else {
      Part.fill(container, contents);
    }
  }

  @SuppressWarnings("unchecked")
  private Object managedContents(Part part, @Nullable Object mine) {
    Object contents = Part.fill(part.newContainer(mine), null);
    if (mine instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) ->
              ((Map<Object, Object>) contents).put(managedKey(key), managed(part, value)));
    } else {
      for (Object element : Part.elements(mine)) {
        if (element == null || part.kind != Part.Kind.ENTITY || !graph.isDeleted(element)) {
          ((Collection<Object>) contents).add(managed(part, element));
        }
      }
    }
    return contents;
  }

  private Object managedKey(Object key) {
    return model.find(key.getClass()) == null ? key : graph.managed(key);
  }

  /** A value for the managed entity, which must share nothing mutable with the detached one. */
  private @Nullable Object managed(Part part, @Nullable Object value) {
    Shape embedded = part.mutableShape(value);
    if (value == null || embedded == null) {
      return value != null && part.kind == Part.Kind.ENTITY
          ? graph.managed(value)
          : BasicValues.copy(value);
    }
    Object copy = Calls.create(embedded.type);
    for (Part inner : embedded.parts) {
      Object innerValue = inner.property.get(value);
      inner.property.set(
          copy, inner.plural ? managedContents(inner, innerValue) : managed(inner, innerValue));
    }
    return copy;
  }
}
