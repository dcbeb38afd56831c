package dev.composedforms.internal.conversion;

import static dev.composedforms.internal.conversion.Typing.cause;
import static dev.composedforms.internal.conversion.Typing.conversion;
import static dev.composedforms.internal.conversion.Typing.refusal;
import static dev.composedforms.internal.conversion.Typing.value;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {

  enum Status {
    OPEN,
    IN_PROGRESS {},
    A,
    AB,
    A_B
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"  Ann ", "\u00A0Ann\u202F", "\u3000Ann\u3000", "\uFEFFAnn\u200B", "\tAnn\r\n"})
  void everyKindOfSpaceIsTrimmed(String text) {
    assertThat(value(String.class, text)).isEqualTo("Ann");
  }

  @Test
  void blankTextIsNull() {
    assertThat(value(String.class, "   ")).isNull();
    assertThat(value(Boolean.class, "")).isNull();
  }

  @Test
  void untrimmedTextKeepsItsSpacesButANumberNeedsNone() {
    Conversion text = conversion(String.class);
    assertThat(text.convert(" pw ", Locale.ROOT, false)).isEqualTo(new Converted.Value(" pw "));
    assertThat(text.convert("", Locale.ROOT, false)).isEqualTo(new Converted.Value(null));
    assertThat(conversion(int.class).convert(" 3 ", Locale.ROOT, false))
        .isEqualTo(new Converted.Value(3));
  }

  @Test
  void textThatNoDatabaseStoresIsRefused() {
    for (String text : List.of("a\0b", "Ann\0", "a\uD83D", "\uDE00a")) {
      assertThat(cause(String.class, text)).isEqualTo("forbiddenCharacter");
    }
    assertThat(value(String.class, "😀")).isEqualTo("😀");
  }

  @Test
  void aCharIsOneCharacter() {
    assertThat(value(char.class, " x ")).isEqualTo('x');
    assertThat(cause(char.class, "xy")).isEqualTo("character");
    assertThat(cause(char.class, "")).isEqualTo("required");
  }

  @Test
  void booleansAreReadInAnyCase() {
    for (String text : List.of("true", "1", "on", "yes", "TRUE", "Yes", "１")) {
      assertThat(value(boolean.class, text)).isEqualTo(true);
    }
    for (String text : List.of("false", "0", "off", "no", "", "OFF")) {
      assertThat(value(boolean.class, text)).isEqualTo(false);
    }
    for (String text : List.of("2", "y", "maybe")) {
      assertThat(cause(boolean.class, text)).isEqualTo("boolean");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"IN_PROGRESS", "in_progress", "In progress", "in-progress", "inProgress"})
  void anEnumIsFoundHoweverItIsCasedOrSpaced(String text) {
    assertThat(value(Status.class, text, "tr")).isEqualTo(Status.IN_PROGRESS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"done", "0", "A-", "ab"})
  void anUnknownOrAmbiguousConstantListsTheChoices(String text) {
    assertThat(refusal(Status.class, text, "en"))
        .isEqualTo(new Converted.Refused("choice", List.of("OPEN, IN_PROGRESS, A, AB, A_B")));
  }

  @Test
  void aUuidNeedsAllItsDigits() {
    UUID id = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
    assertThat(value(UUID.class, "{123E4567-E89B-12D3-A456-426614174000}")).isEqualTo(id);
    assertThat(value(UUID.class, "123e4567e89b12d3a456426614174000")).isEqualTo(id);
    assertThat(cause(UUID.class, "123e4567-e89b-12d3-a456-42661417400")).isEqualTo("uuid");
  }
}
