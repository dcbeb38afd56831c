package dev.composedforms.server.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Pages that leave the usual way through the phases of Faces. */
interface LifecycleCases extends OnSite {
  @Test
  default void anInputWinsOverTheViewParameterThatFilledIt() {
    site().open("lifecycle.xhtml?name=Ann&age=30");
    assertThat(site().value("age")).isEqualTo("30");
    site().type("name", "", "email", "ann@example.com", "age", "abc");
    site().acceptTerms();

    site().click("save");

    assertThat(site().invalid()).containsExactly("f:name", "f:age");
    assertThat(site().error("age")).startsWith("Age must be a whole number");
    assertThat(site().value("age")).isEqualTo("abc");
    browser().screenshot("faces-lifecycle", 800);
  }

  @Test
  default void anInputThatALaterListenerRefusesStaysRefused() {
    site().open("lifecycle.xhtml?name=Ann");
    site().type("name", "root");
    site().acceptTerms();

    site().click("save");

    assertThat(site().messages()).containsExactly("Not root", "Email can't be blank");
    assertThat(site().invalid()).containsExactly("f:name", "f:email");
    assertThat(site().value("name")).isEqualTo("root");
    assertThat(browser().text("held")).isEqualTo("Ann");
  }

  @Test
  default void anImmediateInputIsJudgedByTheFormToo() {
    site().open("immediate.xhtml" + site().storeOrder());
    site().type("rows:0:sku", " ", "age", "30");

    site().click("save");

    assertThat(site().messages())
        .containsExactly(
            "Lines, row 1: Sku can't be blank", "Name can't be blank", "Terms must be accepted");
    browser().screenshot("faces-immediate", 800);
  }

  @Test
  default void anImmediateInputIsNotCutToFitItsType() {
    site().open("immediate.xhtml" + site().storeOrder());
    site().type("rows:0:qty", "36.5", "age", "30");

    site().click("save");

    assertThat(site().messages()).singleElement().asString().contains("must be a whole number");
    assertThat(site().sql("select distinct qty from line")).containsExactly("1");
  }

  @Test
  default void aRequiredInputThatCannotBeConvertedSaysSo() {
    site().open("immediate.xhtml");
    site().type("age", "abc");

    site().click("save");

    assertThat(site().value("age")).isEqualTo("abc");
    assertThat(site().messages()).noneMatch(message -> message.contains("required"));
  }
}
