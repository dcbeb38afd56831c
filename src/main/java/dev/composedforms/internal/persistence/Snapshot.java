package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some parts of an entity as they were at one moment, embeddables and collections included. */
public final class Snapshot {
  private record Entry(
      Object holder, Part part, @Nullable Object value, @Nullable Object contents) {}

  private final Model model;
  private final Object entity;
  private final List<Entry> entries = new ArrayList<>();

  Snapshot(Model model, Object entity, List<Part> parts) {
    this.model = model;
    this.entity = entity;
    take(entity, parts);
  }

  private void take(Object holder, List<Part> parts) {
    for (Part part : parts) {
      Object value = model.read(holder, part);
      if (value == Model.UNLOADED) {
        // The container itself is worth keeping, since a setter may put another in its place.
        Object container = part.plural ? part.property.peek(holder) : null;
        if (container != null) {
          entries.add(new Entry(holder, part, container, null));
        }
        continue;
      }
      Object kept = part.isPlainValue() ? part.remember(value) : value;
      entries.add(
          new Entry(
              holder, part, kept, part.plural && value != null ? part.newContainer(value) : null));
      for (Object inner : part.embedded == null ? List.of() : part.contents(value)) {
        Shape shape = part.mutableShape(inner);
        if (shape != null) {
          take(inner, shape.parts);
        }
      }
    }
  }

  /**
   * Returns what tells the provider, after {@link #restore}, that nothing has happened to a managed
   * entity. It must not run if there was a flush in between.
   */
  public Runnable unchangedMark() {
    return model.shapeOf(entity).isWoven() ? Providers.unchangedMark(entity) : () -> {};
  }

  boolean includes(Object value) {
    return entries.stream().anyMatch(entry -> entry.holder == value || entry.value == value);
  }

  public boolean hasChanged() {
    return entries.stream().anyMatch(entry -> isReplaced(entry) || hasOtherContents(entry));
  }

  /** Puts back what differs, and touches nothing else. */
  public void restore() {
    for (Entry entry : entries) {
      if (isReplaced(entry)) {
        entry.part.property.set(entry.holder, entry.value);
      }
      if (entry.value != null && hasOtherContents(entry)) {
        Part.fill(entry.value, entry.contents);
      }
    }
  }

  private static boolean isReplaced(Entry entry) {
    Property property = entry.part.property;
    Object now =
        entry.part.plural && entry.part.fieldAccess && entry.contents == null
            ? property.peek(entry.holder)
            : property.get(entry.holder);
    return entry.part.isPlainValue() ? !Objects.deepEquals(now, entry.value) : now != entry.value;
  }

  private static boolean hasOtherContents(Entry entry) {
    if (entry.contents instanceof Map<?, ?> map) {
      return !map.equals(entry.value);
    }
    return entry.contents != null
        && !new ArrayList<>(Part.elements(entry.contents))
            .equals(new ArrayList<>(Part.elements(entry.value)));
  }
}
