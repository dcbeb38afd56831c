package dev.composedforms.internal.conversion;

import java.util.Locale;

/** What checkboxes, selects and programs send. The words are the same in every locale. */
final class BooleanSyntax implements Syntax<Boolean> {

  @Override
  public Boolean parse(String text, Locale locale) {
    return switch (Spelling.plain(text).toLowerCase(Locale.ROOT)) {
      case "true", "1", "on", "yes" -> true;
      case "false", "0", "off", "no" -> false;
      default -> throw Refusal.unreadable();
    };
  }

  @Override
  public Boolean adopt(Object other) {
    return parse(Decimals.of(other).stripTrailingZeros().toPlainString(), Locale.ROOT);
  }

  @Override
  public String format(Boolean value, Locale locale) {
    return value.toString();
  }

  @Override
  public Cause unreadable() {
    return Cause.BOOLEAN;
  }

  @Override
  public String expected(Locale locale) {
    return "true, false, yes, no, on, off, 1, 0";
  }
}
