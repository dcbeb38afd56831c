package dev.composedforms.internal.persistence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one form knows about its entities that they do not show themselves. With an assigned id and
 * no version, a new object looks just like a detached one; and a deleted one keeps its id.
 */
public final class Origins {
  enum Origin {
    NEW,
    STORED,
    DELETED
  }

  /** An association that led to a member, and was cut because the member was deleted. */
  record Cut(Object holder, String part, Object target) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cut that
          && that.holder == holder
          && that.part.equals(part)
          && that.target == target;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(target);
    }
  }

  private final IdentityHashMap<Object, Origin> known = new IdentityHashMap<>(2);
  private final List<Cut> cuts = new ArrayList<>(0);

  @Nullable Origin of(Object entity) {
    return known.isEmpty() ? null : known.get(entity);
  }

  /** Records an origin, and returns what takes that back. */
  Runnable put(Object entity, Origin origin) {
    Origin before = known.put(entity, origin);
    return () -> known.compute(entity, (unused, now) -> before);
  }

  /** Records that the form made this object itself. */
  public void madeByForm(Object entity) {
    known.put(entity, Origin.NEW);
  }

  List<Cut> cuts() {
    return cuts;
  }

  /** Forgets those deleted objects, which will not come back. */
  public void forgetDeleted(Predicate<Object> gone) {
    known
        .entrySet()
        .removeIf(entry -> entry.getValue() == Origin.DELETED && gone.test(entry.getKey()));
    cuts.removeIf(cut -> gone.test(cut.target()));
  }

  /** As lists of JDK types and the user's objects: [entity, origin] and [holder, part, target]. */
  public List<List<Object>> export() {
    List<List<Object>> plain = new ArrayList<>();
    known.forEach((entity, origin) -> plain.add(new ArrayList<>(List.of(entity, origin.name()))));
    cuts.forEach(
        cut -> plain.add(new ArrayList<>(List.of(cut.holder(), cut.part(), cut.target()))));
    plain.removeIf(entry -> !entry.stream().allMatch(Serializable.class::isInstance));
    return plain;
  }

  /** Takes one list of {@link #export} back in. */
  public void restore(List<?> entry) {
    if (entry.size() == 2) {
      known.put(entry.get(0), Origin.valueOf((String) entry.get(1)));
    } else {
      cuts.add(new Cut(entry.get(0), (String) entry.get(1), entry.get(2)));
    }
  }
}
