package dev.composedforms.manual.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubscriptionRulesTest {

  @Test
  void consentIsRequired() {
    Subscription form = new Subscription();
    form.setLocale(Locale.ENGLISH);
    form.assign(Map.of("email", "ann@example.com", "consent", "0"));

    assertFalse(form.validate());
    assertEquals(List.of("Consent must be true"), form.errors().fullMessages());
  }
}
