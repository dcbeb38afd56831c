package dev.composedforms.internal.conversion;

import java.util.Locale;

/** For a type with no text form, such as an entity. */
final class NoSyntax implements Syntax<Object> {

  @Override
  public Object parse(String text, Locale locale) {
    throw Refusal.unreadable();
  }

  @Override
  public String format(Object value, Locale locale) {
    return value.toString();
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
}
