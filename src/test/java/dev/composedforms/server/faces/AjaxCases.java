package dev.composedforms.server.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Requests that execute a part of the page, or that come at once. */
interface AjaxCases extends OnSite {

  @Test
  default void aFieldShowsItsOwnErrorsAloneAndSavesNothing() {
    site().open("live.xhtml");
    site().typeAndLeave("email", "nobody");
    assertThat(site().messages()).containsExactly("Email must be a well-formed email address");
    assertThat(site().error("email")).isNotEmpty();

    site().typeAndLeave("age", "abc");
    assertThat(site().messages())
        .singleElement()
        .asString()
        .startsWith("Age must be a whole number");

    site().typeAndLeave("email", "a@example.com");
    assertThat(site().messages()).isEmpty();
    assertThat(site().error("email")).isEmpty();
    assertThat(site().validationFailed()).isFalse();
    assertThat(site().sql("select name from account")).isEmpty();
  }

  @Test
  default void aFieldThatFacesTurnsDownBringsUpNoOtherError() {
    site().open("own-rules.xhtml");
    site().click("check");

    assertThat(site().messages()).containsExactly("We need it");
  }

  @Test
  default void aFieldIsCheckedAgainstTheOthers() {
    site().open("live.xhtml");
    site().typeAndLeave("email", "a@example.com");
    site().typeAndLeave("emailConfirmation", "b@example.com");

    assertThat(site().messages()).containsExactly("Email confirmation doesn't match Email");
  }

  @Test
  default void aRadioButtonShowsTheErrorsOfTheFieldsThatItExecutes() {
    site().open("room.xhtml");
    site().type("title", "Much too long", "beds", "0");
    site().click("status:1");

    assertThat(site().messages()).containsExactly("Title is too long");
  }

  @Test
  default void aFieldOfANestedRowShowsItsOwnErrorsAlone() {
    site().open("party.xhtml");
    site().typeAndLeave("rows:1:email", "nobody");

    assertThat(site().messages())
        .containsExactly("Guests, row 2: Email must be a well-formed email address");
    assertThat(site().error("rows:1:email")).isEqualTo("Email must be a well-formed email address");
  }

  @Test
  default void anAjaxSubmitShowsEveryErrorAndTheNextRequestKeepsOnlyTheText() {
    site().open("sign-up.xhtml");
    site().type("email", "nobody", "age", "abc");
    site().click("ajaxSave");
    assertThat(site().messages()).hasSize(6);

    site().click("refresh");

    assertThat(site().invalid()).isEmpty();
    assertThat(site().value("email")).isEqualTo("nobody");
    assertThat(site().value("age")).isEqualTo("abc");
  }

  @Test
  default void submittingTwiceInARowMakesOneAccount() {
    site().open("sign-up.xhtml");
    site().type("name", "Ann", "email", "twice@example.com");
    site().click("save");
    site().acceptTerms();
    site().click("save");
    site().click("save");

    assertThat(site().messages()).isEmpty();
    assertThat(site().sql("select name from account")).containsExactly("Ann");
    assertThat(site().sent()).containsOnlyOnce("welcome twice@example.com");
  }

  @Test
  default void submittingTwiceAtOnceMakesOneAccount() {
    site().open("sign-up.xhtml");
    site().type("name", "Ann", "email", "once@example.com");
    site().acceptTerms();

    Object answers =
        browser()
            .script(
                """
     const form = document.getElementById('f');
     const body = new URLSearchParams(new FormData(form, document.getElementById('f:save')));
     const submit = () => fetch(form.action, {method: 'POST', body})
         .then(async answer => answer.status + ' ' + (await answer.text()).includes('"failed">false'));
     return Promise.all([submit(), submit()]);
     """);

    assertThat(answers).isEqualTo(List.of("200 true", "200 true"));
    assertThat(site().sql("select name from account")).containsExactly("Ann");
    assertThat(site().sent()).containsOnlyOnce("welcome once@example.com");
  }
}
