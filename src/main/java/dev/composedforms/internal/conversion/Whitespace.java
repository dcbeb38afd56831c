package dev.composedforms.internal.conversion;

/** What a user cannot see around a text. {@link String#strip} misses most of what gets pasted. */
public final class Whitespace {

  private Whitespace() {}

  /** Removes Unicode spaces at both ends: no-break, ideographic, zero-width and the BOM too. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && includes(text.charAt(start))) {
      start++;
    }
    while (end > start && includes(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean includes(char c) {
    if (c > ' ' && c < 0x85) {
      return false;
    }
    // The joiners U+200C and U+200D are left out: they end words in Persian and Malayalam.
    return switch (c) {
      case 0x85, 0x180E, 0x200B, 0x2060, 0xFEFF -> true;
      default -> Character.isWhitespace(c) || Character.isSpaceChar(c);
    };
  }
}
