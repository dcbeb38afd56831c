package dev.composedforms.internal.conversion;

import java.math.BigDecimal;
import java.util.Locale;

/** {@link BigDecimal}, with the scale as typed. It also serves an attribute declared as Number. */
final class DecimalSyntax implements Syntax<Number> {

  @Override
  public Number parse(String text, Locale locale) {
    return NumberStyle.of(locale).parse(text);
  }

  @Override
  public Number parseHtml5(String text) {
    return NumberStyle.parseHtml5(text);
  }

  @Override
  public Number adopt(Object other) {
    return Decimals.of(other);
  }

  @Override
  public void check(Object instance) {
    adopt(instance);
  }

  @Override
  public String format(Number value, Locale locale) {
    return NumberStyle.of(locale)
        .localize(
            value instanceof BigDecimal decimal && Decimals.fits(decimal)
                ? decimal.toPlainString()
                : value.toString());
  }

  @Override
  public Cause unreadable() {
    return Cause.NUMBER;
  }

  @Override
  public String expected(Locale locale) {
    return format(Decimals.EXAMPLE, locale);
  }
}
