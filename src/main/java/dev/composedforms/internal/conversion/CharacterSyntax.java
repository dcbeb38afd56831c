package dev.composedforms.internal.conversion;

import java.util.Locale;

/** One {@code char}, so nothing outside the Basic Multilingual Plane. */
final class CharacterSyntax implements Syntax<Character> {

  @Override
  public Character parse(String text, Locale locale) {
    if (text.length() != 1) {
      throw Refusal.unreadable();
    }
    return text.charAt(0);
  }

  @Override
  public String format(Character value, Locale locale) {
    // NUL is what a char field holds before anything is assigned.
    return value == 0 ? "" : value.toString();
  }

  @Override
  public void check(Object instance) {
    Input.requireStorable(instance.toString());
  }

  @Override
  public Cause unreadable() {
    return Cause.CHARACTER;
  }

  @Override
  public String expected(Locale locale) {
    return "A";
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
