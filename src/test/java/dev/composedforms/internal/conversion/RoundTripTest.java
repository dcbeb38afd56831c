package dev.composedforms.internal.conversion;

import static dev.composedforms.internal.conversion.Typing.conversion;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RoundTripTest {

  // One try is some 35 types in a thousand locales, each with other values.
  @Property(tries = 1, seed = "20260304", shrinking = ShrinkingMode.OFF)
  void whatIsShownConvertsBackInEveryLocale(@ForAll Random random) {
    List<Locale> locales =
        Stream.of(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();
    for (Locale locale : locales) {
      for (Samples.Sample sample : Samples.of(random)) {
        Conversion conversion = conversion(sample.type());
        String shown = conversion.display(sample.value(), locale);
        assertThat(conversion.convert(shown, locale, true))
            .as("%s in %s", shown, locale)
            .isEqualTo(new Converted.Value(sample.value()));
      }
    }
  }

  @Property(tries = 50, seed = "20260304", shrinking = ShrinkingMode.OFF)
  void whatAnHtml5InputShowsIsShownAgainAfterASubmit(@ForAll Random random) {
    for (Samples.Sample sample : Samples.of(random)) {
      Conversion conversion = conversion(sample.type());
      String shown = conversion.displayHtml5(sample.value());
      assertThat(conversion.convertHtml5(shown, true))
          .as("%s as %s", shown, sample.type())
          .isInstanceOfSatisfying(
              Converted.Value.class,
              read -> assertThat(conversion.displayHtml5(read.value())).isEqualTo(shown));
    }
  }
}
