package dev.composedforms.server.deployed;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.regex.Pattern;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test class on the request's own thread, and answers with the outcomes. */
@WebServlet("/run-tests")
public class TestServlet extends HttpServlet {

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Outcomes outcomes = new Outcomes();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(request.getParameter("class")))
                .filters(named(Pattern.compile(request.getParameter("filter"))))
                .build(),
            outcomes);
    try (ObjectOutputStream answer = new ObjectOutputStream(response.getOutputStream())) {
      answer.writeObject(outcomes.toArray());
    }
  }

  private static PostDiscoveryFilter named(Pattern pattern) {
    return test ->
        FilterResult.includedIf(
            pattern.matcher(test.getSource().map(Outcomes::nameOf).orElse("")).find());
  }
}
