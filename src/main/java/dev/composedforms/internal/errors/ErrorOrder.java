package dev.composedforms.internal.errors;

import dev.composedforms.internal.constraints.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Puts a form's errors in their stable order: members as declared, then the form's own; within one,
 * properties as declared.
 */
public final class ErrorOrder {
  /** The position of the form itself among its members, and of what is no property among those. */
  public static final int LAST = Integer.MAX_VALUE;

  /** Of the rules that one object breaks, which Bean Validation gives in no order. */
  public static final Comparator<Violation> OF_VIOLATIONS =
      Comparator.comparing((Violation violation) -> violation.path().length())
          .thenComparing(Violation::path)
          .thenComparing(Violation::code)
          .thenComparing(Violation::message);

  private static final Comparator<Ranked> BY_RANK =
      Comparator.comparingInt(Ranked::member).thenComparingInt(Ranked::property);

  private record Ranked(int member, int property, PlacedError error) {}

  private final List<Ranked> ranked = new ArrayList<>(0);

  /** Errors with the same two positions keep the order in which they were added. */
  public void add(int member, int property, PlacedError error) {
    ranked.add(new Ranked(member, property, error));
  }

  public List<PlacedError> sorted() {
    ranked.sort(BY_RANK);
    List<PlacedError> errors = new ArrayList<>(ranked.size());
    for (Ranked each : ranked) {
      errors.add(each.error);
    }
    return errors;
  }
}
