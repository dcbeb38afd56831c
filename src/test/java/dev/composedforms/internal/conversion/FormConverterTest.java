package dev.composedforms.internal.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.composedforms.FormConverter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FormConverterTest {

  static class Hex implements FormConverter<Integer> {
    @Override
    public Class<Integer> type() {
      return Integer.class;
    }

    @Override
    public Integer parse(String text, Locale locale) {
      return Integer.valueOf(text, 16);
    }

    @Override
    public String format(Integer value, Locale locale) {
      return Integer.toHexString(value);
    }
  }

  static class HexWithExample extends Hex {
    @Override
    public Integer example() {
      return 255;
    }
  }

  private static Converted convert(Hex converter, Object input) {
    return new Conversions(List.of(converter)).of(int.class).convert(input, Locale.US, false);
  }

  @Test
  void itWinsOverTheBuiltInConversionAndGetsTrimmedText() {
    assertThat(convert(new Hex(), " 10 ")).isEqualTo(new Converted.Value(16));
    assertThat(convert(new Hex(), 10L)).isEqualTo(new Converted.Value(10));
  }

  @Test
  void itsRefusalShowsItsExampleAndNeverItsException() {
    assertThat(convert(new HexWithExample(), "secret"))
        .isEqualTo(new Converted.Refused("format", List.of("ff")));
    assertThat(convert(new Hex(), "secret"))
        .isEqualTo(new Converted.Refused("invalid", List.of("")));
  }

  @Test
  void twoForOneTypeAreBothNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Conversions(List.of(new Hex(), new HexWithExample())))
        .withMessageContainingAll("$Hex and", "$HexWithExample", "java.lang.Integer");
  }
}
