package dev.composedforms.server.faces;

import dev.composedforms.server.browser.Browser;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.primefaces.PrimeFaces;

/** An application with PrimeFaces, empty input as null, and its state on the client. */
@ExtendWith(ArquillianExtension.class)
class ConfiguredFacesIT
    implements PrimeFacesCases, EmptyCases, RowCases, ChoiceCases, LifecycleCases {

  @RegisterExtension static final Browser BROWSER = new Browser();

  @ArquillianResource URL application;

  @Deployment(testable = false)
  static WebArchive war() {
    return Site.war("configured")
        .pages("primefaces-pages")
        .librariesOf(PrimeFaces.class)
        .webXml(parameter("INTERPRET_EMPTY_STRING_SUBMITTED_VALUES_AS_NULL", "true"))
        .webXml(parameter("ALWAYS_PERFORM_VALIDATION_WHEN_REQUIRED_IS_TRUE", "true"))
        .webXml(parameter("STATE_SAVING_METHOD", "client"))
        .build();
  }

  @Override
  public Site site() {
    return new Site(BROWSER, application);
  }

  @BeforeEach
  void emptyTables() {
    site().emptyTables();
  }

  private static String parameter(String name, String value) {
    return "<context-param><param-name>jakarta.faces.%s</param-name><param-value>%s</param-value></context-param>"
        .formatted(name, value);
  }
}
