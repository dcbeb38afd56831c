package dev.composedforms.internal.baseline;

import static dev.composedforms.internal.jpa.mapping.UnitMapping.UNLOADED;

import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.RowKey;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares snapshots as the database would. Entities compare by id, and nothing is loaded. */
public final class SnapshotComparison {
  final UnitMapping mapping;
  private final TrackedEntities tracked;

  public SnapshotComparison(UnitMapping mapping, TrackedEntities tracked) {
    this.mapping = mapping;
    this.tracked = tracked;
  }

  /** What is equal for all objects of one row. An entity with no row is equal to itself alone. */
  public Object identity(Object entity) {
    Object real = mapping.unproxy(entity);
    RowKey key = tracked.isUnsaved(mapping, real) ? null : mapping.key(real);
    return key != null ? key : new IdentityKey(real);
  }

  /** The attributes of the second snapshot that differ from the first, but for id and version. */
  public Snapshot changes(MappedType type, Snapshot before, Snapshot now) {
    return now.map(
        type,
        attribute ->
            type.isKey(attribute) || same(attribute, before.get(attribute), now.get(attribute))
                ? UNLOADED
                : now.get(attribute));
  }

  /** Whether an entity or embeddable differs from a snapshot of it. */
  public boolean hasChanged(MappedType type, Snapshot before, Object holder) {
    for (int i = 0; i < type.state.size(); i++) {
      MappedAttribute attribute = type.state.get(i);
      Object known = before.get(attribute);
      Object value = known == UNLOADED ? UNLOADED : mapping.read(holder, attribute);
      if (value != UNLOADED
          && !(attribute.plural
              ? hasElements(attribute, known, value)
              : isStill(attribute, known, value))
          && !same(attribute, known, Snapshot.image(mapping, attribute, value, false))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasElements(
      MappedAttribute attribute, @Nullable Object known, @Nullable Object value) {
    List<@Nullable Object> elements = Snapshot.Elements.of(known).values();
    if (!(value instanceof Collection<?> all) || all.size() != elements.size()) {
      return false;
    }
    int index = 0;
    for (Object element : all) {
      if (!isStill(attribute, elements.get(index++), element)) {
        return false;
      }
    }
    return true;
  }

  private boolean isStill(
      MappedAttribute attribute, @Nullable Object known, @Nullable Object value) {
    MappedType embedded = attribute.embeddedType(value);
    return known instanceof Snapshot inner
        ? value != null && embedded != null && !hasChanged(embedded, inner, value)
        : known == value
            || (attribute.kind == MappedAttribute.Kind.BASIC && BasicValues.same(known, value));
  }

  /** The attributes that I have changed since the base, on top of theirs. Mine win a conflict. */
  public Snapshot merge(MappedType type, Snapshot base, Snapshot mine, Snapshot theirs) {
    return ThreeWayMerge.of(this, type, base, mine, theirs).values();
  }

  /** The last snapshot, with the third one's value wherever the first two have the same. */
  Snapshot agreed(
      MappedType type, Snapshot one, Snapshot other, Snapshot agreed, Snapshot otherwise) {
    return otherwise.map(
        type,
        attribute -> {
          Object a = one.get(attribute);
          Object b = other.get(attribute);
          if (a == UNLOADED
              || b == UNLOADED
              || !agreed.has(attribute)
              || !otherwise.has(attribute)) {
            return otherwise.raw(attribute);
          }
          // An embeddable's columns can agree while its collections are not known, and differ.
          return (attribute.plural || !attribute.holdsCollection()) && same(attribute, a, b)
              ? agreed.get(attribute)
              : a instanceof Snapshot innerOne
                      && b instanceof Snapshot innerOther
                      && agreed.get(attribute) instanceof Snapshot innerAgreed
                      && otherwise.get(attribute) instanceof Snapshot innerOtherwise
                  ? agreed(
                      Objects.requireNonNull(attribute.embedded),
                      innerOne,
                      innerOther,
                      innerAgreed,
                      innerOtherwise)
                  : otherwise.get(attribute);
        });
  }

  public boolean differ(MappedType type, Snapshot before, Snapshot now) {
    for (MappedAttribute attribute : type.state) {
      if (!same(attribute, before.get(attribute), now.get(attribute))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a collection has gained an element since the base that the third snapshot has too. */
  public boolean gainsWhatItHas(MappedType type, Snapshot base, Snapshot now, Snapshot other) {
    for (MappedAttribute attribute : type.state) {
      if (attribute.plural && base.has(attribute)) {
        Snapshot.Elements wanted = Snapshot.Elements.of(now.get(attribute));
        int[] known = match(attribute, wanted, Snapshot.Elements.of(base.get(attribute)));
        int[] shared = match(attribute, wanted, Snapshot.Elements.of(other.get(attribute)));
        if (IntStream.range(0, known.length).anyMatch(i -> known[i] < 0 && shared[i] >= 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an entity is in a map in both, and under another key in the second. */
  public boolean movesEntries(MappedAttribute map, Snapshot before, Snapshot now) {
    Snapshot.Elements old = Snapshot.Elements.of(before.get(map));
    Snapshot.Elements wanted = Snapshot.Elements.of(now.get(map));
    if (old.keys() == null || wanted.keys() == null) {
      return false;
    }
    int[] byEntry = match(map, wanted, old);
    int[] byValue =
        match(
            map,
            new Snapshot.Elements(null, null, wanted.values()),
            new Snapshot.Elements(null, null, old.values()));
    return IntStream.range(0, byEntry.length).anyMatch(i -> byEntry[i] < 0 && byValue[i] >= 0);
  }

  /**
   * Its columns with their values, equal where a unique constraint might take them for the same.
   */
  public Set<Object> columnValues(MappedType type, Snapshot snapshot) {
    return columnValues(type, snapshot, any -> true);
  }

  /** The same for some of its attributes. */
  public Set<Object> columnValues(
      MappedType type, Snapshot snapshot, Predicate<MappedAttribute> wanted) {
    Set<Object> values = new HashSet<>();
    addColumnValues(type.root.getName(), type, wanted, snapshot, values);
    return values;
  }

  private void addColumnValues(
      String prefix,
      MappedType type,
      Predicate<MappedAttribute> wanted,
      Snapshot snapshot,
      Set<Object> into) {
    for (MappedAttribute attribute : type.state) {
      Object value =
          attribute.plural || attribute.isInverse() || !wanted.test(attribute)
              ? null
              : snapshot.get(attribute);
      if (value instanceof Snapshot inner) {
        addColumnValues(
            prefix + "." + attribute.name,
            Objects.requireNonNull(attribute.embedded),
            any -> true,
            inner,
            into);
      } else if (value != null && value != UNLOADED) {
        Object loose =
            value instanceof String text
                ? looseText(text)
                : attribute.kind == MappedAttribute.Kind.ENTITY
                    ? identity(value)
                    : BasicValues.hashable(value);
        into.add(List.of(prefix, attribute.name, loose));
      }
    }
  }

  /** A collation may mind neither case, accents nor trailing spaces. */
  private static String looseText(String text) {
    return java.text.Normalizer.normalize(text.strip(), java.text.Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  /** What is not known does not differ. Null is an empty collection, or an empty embeddable. */
  public boolean same(MappedAttribute attribute, @Nullable Object one, @Nullable Object other) {
    if (one == other || one == UNLOADED || other == UNLOADED) {
      return true;
    } else if (!attribute.plural) {
      return sameElement(attribute, one, other);
    }
    Snapshot.Elements a = Snapshot.Elements.of(one);
    Snapshot.Elements b = Snapshot.Elements.of(other);
    if (a.values().size() != b.values().size()) {
      return false;
    }
    int[] partners = match(attribute, a, b);
    return IntStream.range(0, partners.length)
        .allMatch(i -> attribute.ordered ? partners[i] == i : partners[i] >= 0);
  }

  boolean sameElement(MappedAttribute attribute, @Nullable Object one, @Nullable Object other) {
    if (one == other) {
      return true;
    } else if (attribute.embedded != null && isEmbedded(one) && isEmbedded(other)) {
      return attribute.embedded.attributes.stream()
          .allMatch(inner -> same(inner, inside(one, inner), inside(other, inner)));
    } else if (one == null || other == null) {
      return false;
    } else if (attribute.kind == MappedAttribute.Kind.ENTITY) {
      return identity(one).equals(identity(other));
    }
    return BasicValues.same(one, other);
  }

  static boolean isEmbedded(@Nullable Object value) {
    return value == null || value instanceof Snapshot;
  }

  static @Nullable Object inside(@Nullable Object embedded, MappedAttribute attribute) {
    return embedded instanceof Snapshot snapshot ? snapshot.get(attribute) : null;
  }

  Object keyIdentity(@Nullable Object key) {
    return key != null && mapping.isEntity(key)
        ? identity(key)
        : Optional.ofNullable(BasicValues.comparable(key));
  }

  /** For each element of the first, the position of an equal one in the second, or -1. */
  int[] match(MappedAttribute attribute, Snapshot.Elements these, Snapshot.Elements those) {
    int[] partners = new int[these.values().size()];
    int start = 0;
    for (;
        start < Math.min(partners.length, those.values().size())
            && sameEntry(attribute, these, start, those, start);
        start++) {
      partners[start] = start;
    }
    Map<Object, List<Integer>> open = new HashMap<>();
    for (int i = start; start < partners.length && i < those.values().size(); i++) {
      open.computeIfAbsent(bucket(attribute, those, i), unused -> new ArrayList<>(1)).add(i);
    }
    for (int i = start; i < partners.length; i++) {
      partners[i] = -1;
      for (Iterator<Integer> each =
              open.getOrDefault(bucket(attribute, these, i), List.of()).iterator();
          each.hasNext() && partners[i] < 0; ) {
        int candidate = each.next();
        if (sameEntry(attribute, these, i, those, candidate)) {
          partners[i] = candidate;
          each.remove();
        }
      }
    }
    return partners;
  }

  private boolean sameEntry(
      MappedAttribute attribute, Snapshot.Elements these, int i, Snapshot.Elements those, int j) {
    return (these.keys() == null
            || those.keys() == null
            || keyIdentity(these.keys().get(i)).equals(keyIdentity(those.keys().get(j))))
        && sameElement(attribute, these.values().get(i), those.values().get(j));
  }

  private Object bucket(MappedAttribute attribute, Snapshot.Elements elements, int index) {
    Object value = elements.values().get(index);
    if (elements.keys() != null) {
      return keyIdentity(elements.keys().get(index));
    } else if (value != null && attribute.kind == MappedAttribute.Kind.ENTITY) {
      return identity(value);
    }
    return value instanceof String || value instanceof Integer || value instanceof Long
        ? value
        : "";
  }
}
