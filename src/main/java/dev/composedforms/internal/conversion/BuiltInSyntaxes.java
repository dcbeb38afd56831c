package dev.composedforms.internal.conversion;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** The types that convert with no help from the application. */
final class BuiltInSyntaxes {

  private static final Pattern UUID_TEXT =
      Pattern.compile(
          "\\{?(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})}?");

  private static final Map<Class<?>, Syntax<?>> BASIC =
      Map.ofEntries(
          Map.entry(Character.class, new CharacterSyntax()),
          Map.entry(Boolean.class, new BooleanSyntax()),
          Map.entry(Byte.class, WholeNumberSyntax.BYTE),
          Map.entry(Short.class, WholeNumberSyntax.SHORT),
          Map.entry(Integer.class, WholeNumberSyntax.INTEGER),
          Map.entry(Long.class, WholeNumberSyntax.LONG),
          Map.entry(BigInteger.class, WholeNumberSyntax.BIG),
          Map.entry(Float.class, new FloatingPointSyntax<>(Float::valueOf)),
          Map.entry(Double.class, new FloatingPointSyntax<>(Double::valueOf)),
          Map.entry(BigDecimal.class, new DecimalSyntax()),
          Map.entry(Number.class, new DecimalSyntax()),
          Map.entry(
              UUID.class,
              SimpleSyntax.of(
                  Cause.UUID,
                  UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                  (text, locale) -> uuid(text))));

  private BuiltInSyntaxes() {}

  /** Takes wrappers, not primitives. */
  static Syntax<?> of(Class<?> type) {
    if (type.isAssignableFrom(String.class)) {
      return new TextSyntax();
    }
    if (type.isEnum()) {
      return new EnumSyntax(type);
    }
    Syntax<?> syntax = BASIC.get(type);
    if (syntax == null) {
      syntax = TemporalSyntaxes.ALL.get(type);
    }
    if (syntax == null) {
      syntax = LegacyDateSyntaxes.ALL.get(type);
    }
    return syntax == null ? new NoSyntax() : syntax;
  }

  // UUID.fromString alone pads a group that lacks a digit.
  private static UUID uuid(String text) {
    return UUID.fromString(Spelling.match(UUID_TEXT, text).replaceFirst("$1-$2-$3-$4-$5"));
  }
}
