package dev.composedforms.internal.form;

import dev.composedforms.FormError;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An error of one form.
 *
 * @param label what stands before the message; null if the message stands alone
 * @param place the value or object that it is about, by which a page finds its input
 */
public record Problem(
    @Nullable String attribute,
    String code,
    String message,
    String fullMessage,
    @Nullable String label,
    @Nullable Place place)
    implements FormError {

  /** Two errors are one if they say the same about the same attribute. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && Objects.equals(attribute, that.attribute)
        && code.equals(that.code)
        && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(attribute, code, message);
  }

  @Override
  public String toString() {
    return fullMessage;
  }

  /** The error in JDK types and the user's object. */
  ArrayList<@Nullable Object> export(boolean withPlace) {
    boolean placed = withPlace && place != null && place.bean() instanceof Serializable;
    return new ArrayList<>(
        Arrays.asList(
            attribute,
            code,
            message,
            fullMessage,
            label,
            place != null && placed ? place.bean() : null,
            place == null ? null : place.property()));
  }

  static Problem restore(List<?> plain) {
    Place place = plain.get(5) == null ? null : new Place(plain.get(5), (String) plain.get(6));
    return new Problem(
        (String) plain.get(0),
        (String) plain.get(1),
        (String) plain.get(2),
        (String) plain.get(3),
        (String) plain.get(4),
        place);
  }
}
