package dev.composedforms.internal.conversion;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries a cause out of a {@link Syntax}. Bad input is ordinary, so it has no stack trace. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Cause reason;
  private final String[] limits;

  /** The limits follow the expected form in the message's arguments. */
  Refusal(@Nullable Cause reason, String... limits) {
    super(null, null, false, false);
    this.reason = reason;
    this.limits = limits;
  }

  /** Nothing more can be said than {@link Syntax#unreadable}. */
  static Refusal unreadable() {
    return new Refusal(null);
  }

  static Refusal tooLong() {
    return new Refusal(Cause.TOO_LONG, Integer.toString(Syntax.MAX_LENGTH));
  }

  /** An exception from the JDK's parsers counts as {@link #unreadable}. */
  static Refusal from(RuntimeException e) {
    return e instanceof Refusal refusal ? refusal : unreadable();
  }

  boolean isSpecific() {
    return reason != null;
  }

  Converted.Refused describe(Cause otherwise, String expected) {
    List<String> arguments = Stream.concat(Stream.of(expected), Stream.of(limits)).toList();
    return new Converted.Refused((reason == null ? otherwise : reason).key(), arguments);
  }
}
