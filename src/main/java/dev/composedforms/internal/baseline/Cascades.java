package dev.composedforms.internal.baseline;

import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.Association;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Follows the cascades from some entities, nearest first. It loads nothing, and leaves out
 * uninitialized references.
 */
public final class Cascades {

  /** Which associations count. */
  public enum Extent {
    /** What a save writes: the associations as they are now. */
    WRITTEN,
    /**
     * Those, what they were at the baseline, and the other sides that a setter may have changed.
     */
    TRACKED,
    /** The same for entities that a form has just loaded, with all their rows. */
    LOADED,
    /** The same for chosen entities, which makes references of all that have no baseline. */
    CHOSEN
  }

  private final TrackedEntities tracked;
  private final JpaContext context;
  private final UnitMapping mapping;
  private final Extent extent;
  private final Predicate<Object> passedOver;
  private final List<TrackedEntity> reached;
  private final Set<Object> seen;

  /** The stored entities that no merge reaches so far, and that have no baseline. */
  private final List<Object> references = new ArrayList<>(0);

  private TrackedEntity.Origin origin;

  private Cascades(
      TrackedEntities tracked,
      JpaContext context,
      Extent extent,
      Predicate<Object> passedOver,
      int expected) {
    this.tracked = tracked;
    this.context = context;
    this.extent = extent;
    this.passedOver = passedOver;
    mapping = context.mapping;
    origin =
        extent == Extent.CHOSEN ? TrackedEntity.Origin.REFERENCE : TrackedEntity.Origin.HANDED_IN;
    reached = new ArrayList<>(expected);
    seen = IdentityKey.newSet(expected);
  }

  /** The roots, and then all that they reach without going through one that is passed over. */
  public static List<TrackedEntity> reach(
      TrackedEntities tracked,
      JpaContext context,
      List<Object> roots,
      Extent extent,
      Predicate<Object> passedOver) {
    tracked.unloadedParts.remind(context);
    return new Cascades(tracked, context, extent, passedOver, roots.size()).from(roots);
  }

  private List<TrackedEntity> from(List<Object> roots) {
    for (Object root : roots) {
      Object real = mapping.loaded(root);
      if (real != null) {
        add(real);
      }
    }
    BiConsumer<MappedAttribute, Object> follow = this::follow;
    for (int i = 0; i < reached.size(); i++) {
      TrackedEntity entry = reached.get(i);
      mapping.forEachTarget(entry.entity, entry.type(), follow);
      if (entry.snapshot != null && extent != Extent.WRITTEN) {
        entry.snapshot.forEachLink(entry.type(), follow);
      }
      if (extent != Extent.WRITTEN && !entry.displaced.isEmpty()) {
        entry.displaced.stream().filter(tracked::hasBaseline).forEach(this::add);
      }
      if (i == reached.size() - 1 && !references.isEmpty()) {
        origin = TrackedEntity.Origin.REFERENCE;
        references.forEach(this::add);
        references.clear();
      }
    }
    return reached;
  }

  private void follow(MappedAttribute link, Object target) {
    Association association = link.association;
    boolean otherSide = link.isInverse() && extent != Extent.WRITTEN;
    if (seen.contains(target) || !(association.cascadesWrites() || otherSide)) {
      return;
    }
    Object real = mapping.loaded(target);
    if (real == null || passedOver.test(real)) {
      return;
    } else if (!association.cascadesWrites()) {
      if (tracked.isReference(real)) {
        add(real);
      }
    } else if (association.cascadesMerge() || isSavedWithoutMerge(association, real)) {
      add(real);
    } else if (extent != Extent.WRITTEN && !tracked.isUnsaved(mapping, real)) {
      references.add(real);
    }
  }

  private void add(Object entity) {
    if (seen.add(entity)) {
      TrackedEntity entry = tracked.of(mapping, entity);
      if (entry.snapshot == null) {
        entry.origin = entry.isUnsaved() ? TrackedEntity.Origin.HANDED_IN : origin;
      }
      reached.add(entry);
    }
  }

  /** A new entity is if the cascade persists it, and a stored one if it has a baseline. */
  private boolean isSavedWithoutMerge(Association association, Object target) {
    if (association.cascadesPersist() && extent == Extent.WRITTEN) {
      tracked.settle(context, List.of(target));
    }
    return tracked.isUnsaved(mapping, target)
        ? association.cascadesPersist() || extent == Extent.LOADED
        : tracked.hasBaseline(target);
  }
}
