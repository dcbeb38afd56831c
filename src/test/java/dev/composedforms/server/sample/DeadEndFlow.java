package dev.composedforms.server.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Addresses and pages that lead nowhere. */
public interface DeadEndFlow extends Flow {

  @Test
  default void anAddressThatNamesNothingIsNotFound() {
    for (String page :
        List.of("profile.xhtml", "close.xhtml?id=abc", "order.xhtml?id=999999", "no/such.xhtml")) {
      visitor().open(page);
      assertThat(browser().text("h1")).as(page).isEqualTo("Not found");
    }
  }

  @Test
  default void anExpiredPageSaysSoWithAndWithoutAjax() {
    for (String page : List.of("index.xhtml", "order.xhtml")) {
      visitor().open(page);
      browser().endSession();
      visitor().submit();
      assertThat(browser().text("h1")).as(page).isEqualTo("The page has expired");
    }
  }
}
