package dev.composedforms.internal.persistence;

import dev.composedforms.internal.transaction.Aftermath;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the ids and versions of the caller's objects true to the database. */
public final class Versions {
  private Versions() {}

  /** Has a rollback put back what JPA would leave on the entity: its id, version and wrappers. */
  public static void guard(Store store, Object entity, boolean isNew, Aftermath aftermath) {
    Model model = store.model;
    Shape shape = model.shapeOf(entity);
    Part version = shape.version;
    if (version != null) {
      Object before = version.property.get(entity);
      aftermath.onRollback(() -> version.property.set(entity, before));
    }
    if (isNew) {
      Snapshot ids = new Snapshot(model, entity, shape.ids);
      aftermath.onRollback(
          () -> {
            ids.restore();
            Providers.forgetKey(entity);
          });
      guardCollections(model, entity, shape, aftermath);
    }
  }

  /**
   * Hibernate wraps a new entity's collections, and the wrappers remember the id that never was.
   */
  private static void guardCollections(
      Model model, Object holder, Shape shape, Aftermath aftermath) {
    for (Part part : shape.state) {
      Object value =
          part.plural || part.embedded != null ? model.read(holder, part) : Model.UNLOADED;
      Shape embedded = part.mutableShape(value);
      if (part.plural && value != Model.UNLOADED) {
        aftermath.onRollback(() -> unwrap(holder, part, value));
      } else if (value != null && embedded != null) {
        guardCollections(model, value, embedded, aftermath);
      }
    }
  }

  private static void unwrap(Object holder, Part part, @Nullable Object original) {
    Object now = part.property.get(holder);
    if (now != original) {
      Object contents = part.newContainer(now);
      boolean untouched =
          Arrays.equals(Part.elements(original).toArray(), Part.elements(contents).toArray());
      part.property.set(holder, untouched ? original : contents);
    }
  }

  /** Makes an entity whose row was deleted a new one again, until a rollback. */
  static void revive(Model model, Object entity, Aftermath aftermath) {
    Shape shape = model.shapeOf(entity);
    List<Part> reset = new ArrayList<>(shape.generatedId ? shape.ids : List.of());
    if (shape.version != null) {
      reset.add(shape.version);
    }
    aftermath.onRollback(new Snapshot(model, entity, reset)::restore);
    for (Part part : reset) {
      part.property.set(entity, Array.get(Array.newInstance(part.valueType, 1), 0));
    }
    Providers.forgetKey(entity);
    for (Part part : shape.state) {
      if (part.plural) {
        Object value = model.read(entity, part);
        part.property.set(entity, part.newContainer(value == Model.UNLOADED ? null : value));
      }
    }
  }
}
