package dev.composedforms.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.server.browser.Browser;
import java.io.File;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The sample's WAR, just as its own build made it. */
@ExtendWith(ArquillianExtension.class)
class SampleIT {

  @RegisterExtension static final Browser browser = new Browser();

  @ArquillianResource URL application;

  @Deployment(testable = false)
  static WebArchive war() {
    return ShrinkWrap.createFromZipFile(
        WebArchive.class, new File(System.getProperty("sample.war")));
  }

  @Test
  void theFirstPageIsServedUnderSample() {
    assertThat(application).hasPath("/sample/");
    browser.open(application, "");
    assertThat(browser.text("body")).contains("Composed Forms");
  }
}
