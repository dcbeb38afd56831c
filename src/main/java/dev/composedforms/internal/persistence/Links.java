package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Property;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows and changes the associations of entities, without ever loading one. */
final class Links {
  /** One association of an entity, or of an embeddable in it, with its loaded value. */
  record Link(Object holder, Part part, Object value) {
    Collection<?> targets() {
      return part.contents(value);
    }
  }

  private final Model model;

  Links(Model model) {
    this.model = model;
  }

  List<Link> of(Object entity) {
    Shape shape = model.shapeOf(entity);
    if (shape.links.isEmpty()) {
      return List.of();
    }
    List<Link> links = new ArrayList<>(shape.links.size());
    collect(entity, shape, links);
    return links;
  }

  private void collect(Object holder, Shape shape, List<Link> links) {
    for (Part part : shape.links) {
      Object value = model.read(holder, part);
      if (value != null && value != Model.UNLOADED) {
        Link link = new Link(holder, part, value);
        if (part.kind == Part.Kind.ENTITY) {
          links.add(link);
        } else {
          for (Object inner : link.targets()) {
            Shape embedded = part.mutableShape(inner);
            if (embedded != null) {
              collect(inner, embedded, links);
            }
          }
        }
      }
    }
  }

  /** The loaded entities that this one refers to with a single association. */
  List<Object> parents(Object entity) {
    return of(entity).stream()
        .filter(link -> !link.part.plural && !model.isHollow(link.value))
        .map(link -> model.unproxy(link.value))
        .toList();
  }

  /**
   * Puts other targets in place of a link's; null takes one out. Returns what undoes that, or null
   * if nothing had to change.
   */
  @Nullable Runnable swap(Link link, Function<Object, @Nullable Object> replacement) {
    Property property = link.part.property;
    if (!link.part.plural) {
      Object other = replacement.apply(link.value);
      if (other == link.value) {
        return null;
      }
      property.set(link.holder, other);
      return () -> {
        if (property.get(link.holder) == other) {
          property.set(link.holder, link.value);
        }
      };
    }
    List<Swap> swaps = new ArrayList<>(0);
    int position = 0;
    for (Object each : link.value instanceof Map<?, ?> map ? map.entrySet() : link.targets()) {
      Object target = link.value instanceof Map ? ((Map.Entry<?, ?>) each).getValue() : each;
      Object other = target == null ? null : replacement.apply(target);
      if (target != null && other != target) {
        swaps.add(
            new Swap(
                link.value instanceof Map ? ((Map.Entry<?, ?>) each).getKey() : position,
                target,
                other));
      }
      position++;
    }
    try {
      for (int i = swaps.size() - 1; i >= 0; i--) {
        swaps.get(i).apply(link.value, swaps.get(i).before, swaps.get(i).after);
      }
    } catch (UnsupportedOperationException unmodifiable) {
      Object copy = link.part.newContainer(link.value);
      property.set(link.holder, copy);
      return swap(new Link(link.holder, link.part, copy), replacement);
    }
    // The provider may wrap the collection meanwhile, so it is read anew.
    return swaps.isEmpty()
        ? null
        : () ->
            swaps.forEach(swap -> swap.apply(property.get(link.holder), swap.after, swap.before));
  }

  /** One element of a collection that was replaced, with its index or its key in a map. */
  private record Swap(Object place, Object before, @Nullable Object after) {
    @SuppressWarnings("unchecked")
    void apply(@Nullable Object container, @Nullable Object from, @Nullable Object to) {
      if (container instanceof Map<?, ?> map) {
        ((Map<Object, Object>) map).compute(place, (key, old) -> to);
      } else if (container instanceof List<?> any) {
        apply((List<Object>) any, from, to);
      } else if (container instanceof Collection<?> any) {
        // By iteration, since an element's hash code may have changed with its id.
        boolean present = from == null || any.removeIf(element -> element == from);
        if (present && to != null) {
          ((Collection<Object>) any).add(to);
        }
      }
    }

    private void apply(List<Object> list, @Nullable Object from, @Nullable Object to) {
      int index = Math.min((Integer) place, list.size());
      if (from == null) {
        list.add(index, to);
        return;
      }
      if (index == list.size() || list.get(index) != from) {
        index =
            IntStream.range(0, list.size()).filter(i -> list.get(i) == from).findFirst().orElse(-1);
      }
      if (index >= 0 && to == null) {
        list.remove(index);
      } else if (index >= 0) {
        list.set(index, to);
      }
    }
  }
}
