package dev.composedforms.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormObject;
import dev.composedforms.testing.se.Containers;
import java.util.List;
import java.util.Locale;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.Test;

class ConverterExampleTest {

  @ComposedForm
  static class Search extends FormObject {
    @FormAttribute Sku sku;
  }

  @Test
  void theApplicationsConverterReadsItsTypeAndItsExampleIsInTheError() {
    try (WeldContainer container =
        Containers.of(List.of(Search.class, SkuConverter.class)).initialize()) {
      Search form = container.select(Search.class).get();
      form.setLocale(Locale.ENGLISH);

      form.set("sku", " xy-42 ");
      assertThat(form.sku).isEqualTo(new Sku("XY-42"));

      form.set("sku", "42");
      assertThat(form.validate()).isFalse();
      assertThat(form.errors().on("sku")).containsExactly("must be written like AB-1234");
    }
  }
}
