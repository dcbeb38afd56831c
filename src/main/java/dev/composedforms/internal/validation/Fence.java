package dev.composedforms.internal.validation;

import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stops a cascade at other members and at Hibernate proxies, whose fields are all null. The
 * entities behind those proxies are noted, to be validated themselves.
 */
final class Fence implements TraversableResolver {
  record Behind(Object entity, String path) {}

  final List<Behind> proxied = new ArrayList<>(0);
  private final TraversableResolver standard;
  private final Neighbours neighbours;
  private final Object root;

  Fence(TraversableResolver standard, Neighbours neighbours, Object root) {
    this.standard = standard;
    this.neighbours = neighbours;
    this.root = root;
  }

  /** Whether violations on this object belong to the validation of the root. */
  @SuppressWarnings("ReferenceEquality")
  boolean admits(@Nullable Object object) {
    return object == null
        || object == root
        || (neighbours.unproxy(object) == object && !neighbours.isMember(object));
  }

  @Override
  public boolean isReachable(
      @Nullable Object holder, Path.Node property, Class<?> rootType, Path path, ElementType type) {
    if (holder == null || admits(holder)) {
      return standard.isReachable(holder, property, rootType, path, type);
    }
    Object entity = neighbours.unproxy(holder);
    if (entity != holder && entity != root && !neighbours.isMember(entity)) {
      StringBuilder text = new StringBuilder();
      Finding.append(text, path);
      if (property.getIndex() != null) {
        text.append('[').append(property.getIndex()).append(']');
      }
      proxied.add(new Behind(entity, text.toString()));
    }
    return false;
  }

  @Override
  public boolean isCascadable(
      @Nullable Object holder, Path.Node property, Class<?> rootType, Path path, ElementType type) {
    return standard.isCascadable(holder, property, rootType, path, type);
  }
}
