package dev.composedforms.internal.attributes;

import dev.composedforms.internal.conversion.Converted;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has been put into one attribute.
 *
 * @param original the value before the first input since the last commit; null if there was no
 *     input
 * @param refusal why the last input could not be converted; null if it could
 * @param typed that input, where it was refused
 * @param decimals see {@link TypedDecimals}; empty if the last converted value was no user's
 * @param arrivals counts input, to tell at the commit whether more has arrived since the write
 */
record AttributeInput(
    @Nullable Original original,
    Delivery delivery,
    Converted.@Nullable Refused refusal,
    @Nullable Object typed,
    List<BigDecimal> decimals,
    int arrivals) {
  static final AttributeInput NONE =
      new AttributeInput(null, Written.KNOWINGLY, null, null, List.of(), 0);

  /** A value that may be null. */
  record Original(@Nullable Object value) {}

  /** Where the last converted value is. */
  sealed interface Delivery {}

  /** The object has it. */
  enum Written implements Delivery {
    KNOWINGLY,
    /** There was no one to say whether the entity is managed. */
    BLINDLY
  }

  /** The form holds it, since JPA would store it unasked, or since it is a version to compare. */
  record Held(@Nullable Object value) implements Delivery {}

  /** The form holds it, and the entity has it for the length of a validation. */
  record Lent(@Nullable Object value) implements Delivery {}

  /** Whether nothing has been put in. */
  boolean isNone() {
    return arrivals == 0 && original == null && refusal == null && delivery == Written.KNOWINGLY;
  }

  AttributeInput with(Delivery other) {
    return new AttributeInput(original, other, refusal, typed, decimals, arrivals);
  }

  AttributeInput withOriginal(@Nullable Original other) {
    return new AttributeInput(
        other, delivery, refusal, typed, other == null ? List.of() : decimals, arrivals);
  }
}
