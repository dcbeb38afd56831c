package dev.composedforms.internal.conversion;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;

/** Float and Double. Text is rounded to the nearest value, but never to infinity or zero. */
record FloatingPointSyntax<T extends Number>(Function<String, T> valueOf) implements Syntax<T> {

  private static final int MAX_PLAIN_SCALE = 20;

  @Override
  public T parse(String text, Locale locale) {
    return round(NumberStyle.of(locale).parse(text), text);
  }

  @Override
  public T parseHtml5(String text) {
    return round(NumberStyle.parseHtml5(text), text);
  }

  @Override
  public T adopt(Object other) {
    BigDecimal decimal = Decimals.of(other);
    T value = round(decimal, other.toString());
    if (Decimals.of(value).compareTo(decimal) != 0
        && new BigDecimal(value.doubleValue()).compareTo(decimal) != 0) {
      throw new Refusal(Cause.PRECISION);
    }
    return value;
  }

  @Override
  public void check(Object instance) {
    if (!Double.isFinite(((Number) instance).doubleValue())) {
      throw Refusal.unreadable();
    }
  }

  @Override
  public String format(T value, Locale locale) {
    String text = value.toString();
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    if (text.contains("E")) {
      BigDecimal decimal = new BigDecimal(text).stripTrailingZeros();
      text = Math.abs(decimal.scale()) > MAX_PLAIN_SCALE ? text : decimal.toPlainString();
    }
    return NumberStyle.of(locale).localize(text);
  }

  @Override
  public Cause unreadable() {
    return Cause.NUMBER;
  }

  @Override
  public String expected(Locale locale) {
    return NumberStyle.of(locale).localize(Decimals.EXAMPLE.toString());
  }

  private T round(BigDecimal decimal, String text) {
    if (decimal.signum() == 0) {
      // BigDecimal has no negative zero, and Double.equals tells the two apart.
      return valueOf.apply(Spelling.plain(text).startsWith("-") ? "-0" : "0");
    }
    T value = valueOf.apply(decimal.toString());
    if (value.doubleValue() == 0 || Double.isInfinite(value.doubleValue())) {
      throw new Refusal(Cause.MAGNITUDE);
    }
    return value;
  }
}
