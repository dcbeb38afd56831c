package dev.composedforms.internal.form;

import dev.composedforms.Change;
import org.jspecify.annotations.Nullable;

/** A change that keeps a secret out of its {@code toString}. */
public record AttributeChange(@Nullable Object from, @Nullable Object to, boolean masked)
    implements Change {
  @Override
  public String toString() {
    return Attributes.describe(from, masked) + " -> " + Attributes.describe(to, masked);
  }
}
