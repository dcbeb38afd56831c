package dev.composedforms.server.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Forms behind client proxies. */
interface ScopeCases extends OnSite {

  @Test
  default void aFormWorksInRequestScope() {
    site().open("request-scope.xhtml");
    isRejectedAndThenSaved();
  }

  @Test
  default void aFormWorksInViewScope() {
    site().open("view-scope.xhtml");
    isRejectedAndThenSaved();
  }

  @Test
  default void aFormWorksInConversationScope() {
    site().open("conversation-scope.xhtml");
    isRejectedAndThenSaved();
  }

  @Test
  default void aFormWorksInFlowScope() {
    site().open("flow-scope.xhtml");
    site().click("enter");
    isRejectedAndThenSaved();
  }

  private void isRejectedAndThenSaved() {
    site().type("email", "a@example.com", "age", "abc");
    site().click("save");

    assertThat(site().invalid()).containsExactly("f:name", "f:age");
    assertThat(site().messages()).hasSize(2);
    assertThat(site().value("age")).isEqualTo("abc");

    site().type("name", "Ann", "age", "36");
    site().click("save");

    assertThat(site().messages()).isEmpty();
    assertThat(site().sql("select name, email from account")).containsExactly("Ann|a@example.com");
  }
}
