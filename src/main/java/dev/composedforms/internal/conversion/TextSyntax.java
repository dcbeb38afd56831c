package dev.composedforms.internal.conversion;

import java.util.Locale;

/** {@code String}, and its supertypes such as {@code Object}. */
final class TextSyntax implements Syntax<Object> {

  @Override
  public Object parse(String text, Locale locale) {
    return text;
  }

  @Override
  public String format(Object value, Locale locale) {
    return value.toString();
  }

  @Override
  public Object adopt(Object other) {
    return other instanceof Boolean ? other.toString() : Decimals.of(other).toPlainString();
  }

  @Override
  public Cause unreadable() {
    return Cause.TYPE;
  }

  @Override
  public String expected(Locale locale) {
    return "";
  }

  @Override
  public boolean isFreeText() {
    return true;
  }

  @Override
  public boolean keepsSpaces() {
    return true;
  }
}
