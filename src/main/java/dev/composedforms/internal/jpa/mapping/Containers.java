package dev.composedforms.internal.jpa.mapping;

import dev.composedforms.internal.reflection.IdentityKey;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Treats the collections, maps and arrays of plural attributes alike. */
public final class Containers {
  private Containers() {}

  /** The elements of a collection or array, or the values of a map; none for null. */
  public static Collection<?> elements(@Nullable Object container) {
    if (container instanceof Collection<?> all) {
      return all;
    } else if (container instanceof Map<?, ?> map) {
      return map.values();
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; container != null && i < Array.getLength(container); i++) {
      elements.add(Array.get(container, i));
    }
    return elements;
  }

  /**
   * A new container of the declared kind.
   *
   * @param like gives a sorted one its order
   * @param keys null unless it is a map
   */
  @SuppressWarnings("unchecked")
  public static Object create(
      Class<?> declared, @Nullable Object like, @Nullable List<?> keys, List<?> values) {
    Object container;
    if (declared.isArray()) {
      container = Array.newInstance(declared.getComponentType(), values.size());
    } else if (SortedMap.class.isAssignableFrom(declared)) {
      container =
          new TreeMap<>(
              like instanceof SortedMap<?, ?> sorted
                  ? (Comparator<Object>) sorted.comparator()
                  : null);
    } else if (SortedSet.class.isAssignableFrom(declared)) {
      container =
          new TreeSet<>(
              like instanceof SortedSet<?> sorted
                  ? (Comparator<Object>) sorted.comparator()
                  : null);
    } else if (Map.class.isAssignableFrom(declared)) {
      container = new LinkedHashMap<>();
    } else {
      container = Set.class.isAssignableFrom(declared) ? new LinkedHashSet<>() : new ArrayList<>();
    }
    update(container, keys, values);
    return container;
  }

  /**
   * Gives a container these contents in place, with as few operations as it can: a provider tracks
   * the container, and rewrites all rows of one that is cleared. False if it cannot be changed.
   */
  @SuppressWarnings("unchecked")
  public static boolean update(Object container, @Nullable List<?> keys, List<?> values) {
    try {
      if (container instanceof Map<?, ?> map) {
        updateMap((Map<Object, @Nullable Object>) map, keys == null ? List.of() : keys, values);
      } else if (container instanceof Collection<?> all) {
        updateCollection((Collection<@Nullable Object>) all, values);
      } else if (Array.getLength(container) == values.size()) {
        IntStream.range(0, values.size()).forEach(i -> Array.set(container, i, values.get(i)));
      } else {
        return false;
      }
      return true;
    } catch (UnsupportedOperationException unmodifiable) {
      return false;
    }
  }

  private static void updateMap(Map<Object, @Nullable Object> map, List<?> keys, List<?> values) {
    Set<?> kept = new HashSet<>(keys);
    for (Object key : map.keySet().toArray()) {
      if (!kept.contains(key)) {
        map.remove(key);
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      if (map.get(keys.get(i)) != values.get(i) || !map.containsKey(keys.get(i))) {
        map.put(keys.get(i), values.get(i));
      }
    }
  }

  private static void updateCollection(Collection<@Nullable Object> all, List<?> values) {
    if (isIdentical(all, values)) {
      return;
    }
    Set<@Nullable Object> wanted = IdentityKey.setOf(values);
    Object[] present = all.toArray();
    if (all instanceof List<@Nullable Object> list) {
      for (int i = present.length - 1; i >= 0; i--) {
        if (!wanted.contains(present[i])) {
          list.remove(i);
        }
      }
    } else if (!Stream.of(present).allMatch(wanted::contains)) {
      all.removeIf(element -> !wanted.contains(element));
      if (!all.stream().allMatch(wanted::contains)) {
        all.clear(); // a set has taken out an equal element instead
      }
    }
    present = all.toArray();
    List<@Nullable Object> missing = new ArrayList<>(values);
    if (all instanceof Set) {
      Set<@Nullable Object> there = IdentityKey.setOf(Arrays.asList(present));
      missing.removeIf(there::contains);
    } else if (startsWith(values, present)) {
      missing.subList(0, present.length).clear();
    } else {
      all.clear();
    }
    missing.forEach(all::add);
  }

  /** Files a set's elements anew where their hash codes or ranks have changed with their values. */
  public static void rehash(@Nullable Object container, List<?> values) {
    if (container instanceof Set<?> set
        && (set.size() != values.size() || !values.stream().allMatch(set::contains))
        && update(set, null, List.of())) {
      update(set, null, values);
    }
  }

  private static boolean startsWith(List<?> values, Object[] start) {
    return start.length <= values.size()
        && IntStream.range(0, start.length).allMatch(i -> start[i] == values.get(i));
  }

  /** Whether both have the very same objects, in the same order. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isIdentical(Collection<?> one, List<?> other) {
    if (one == other) {
      return true;
    } else if (one.size() != other.size()) {
      return false;
    }
    Iterator<?> others = other.iterator();
    for (Object each : one) {
      if (each != others.next()) {
        return false;
      }
    }
    return true;
  }

  /** The position of that very object in a list, or -1. */
  public static int indexOf(List<?> list, @Nullable Object wanted) {
    int index = 0;
    for (Object each : list) {
      if (each == wanted) {
        return index;
      }
      index++;
    }
    return -1;
  }

  /** Takes objects out of a list by their positions, since {@code equals} may mistake them. */
  public static void removeAll(List<?> list, Set<Object> unwanted) {
    for (int i = list.size() - 1; i >= 0; i--) {
      if (unwanted.contains(list.get(i))) {
        list.remove(i);
      }
    }
  }
}
