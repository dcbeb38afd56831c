package dev.composedforms.manual.readme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.domain.Account;
import dev.composedforms.domain.Profile;
import dev.composedforms.server.TestWar;
import dev.composedforms.server.browser.Browser;
import java.net.URL;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The README's form, bean and page, deployed as they stand there. */
@ExtendWith(ArquillianExtension.class)
class ReadmeIT {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @ArquillianResource URL application;

  @Deployment(testable = false)
  static WebArchive war() {
    return TestWar.named("readme")
        .unit("readme", List.of(Account.class, Profile.class))
        .classes(UserRegistration.class, SignUp.class)
        .faces()
        .pages("readme-pages")
        .build();
  }

  private void signUp() {
    List.of("name", "firstname", "lastname").forEach(name -> BROWSER.type("#" + name, "Ann"));
    BROWSER.type("#email", "ann@example.com");
    BROWSER.tick("#terms", true);
    BROWSER.click("input[type=submit]");
  }

  @Test
  void thePageShowsAllErrorsThenSavesThenFindsTheAddressTaken() {
    BROWSER.open(application, "sign-up.xhtml");
    BROWSER.click("input[type=submit]");
    assertThat(BROWSER.texts("li")).hasSize(5).contains("Name must not be blank");

    signUp();
    assertThat(BROWSER.text("body")).contains("Saved as account 1");

    BROWSER.open(application, "sign-up.xhtml");
    signUp();
    assertThat(BROWSER.texts("li")).containsExactly("Email has already been taken");
  }
}
