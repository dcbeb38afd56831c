package dev.composedforms.internal.conversion;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What holds for input whatever its target. */
final class Input {

  private Input() {}

  /** The elements of an array or a collection; null for anything else. */
  static @Nullable Collection<?> several(@Nullable Object input) {
    if (input instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (input != null && input.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(input)).mapToObj(i -> Array.get(input, i)).toList();
    }
    return input instanceof Collection<?> collection ? collection : null;
  }

  /** PostgreSQL refuses NUL, and half of a surrogate pair has no encoding in UTF-8. */
  static void requireStorable(String text) {
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      if (c == 0 || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        throw new Refusal(Cause.FORBIDDEN_CHARACTER);
      }
      i += Character.charCount(c);
    }
  }
}
