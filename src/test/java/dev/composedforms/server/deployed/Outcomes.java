package dev.composedforms.server.deployed;

import dev.composedforms.server.deployed.Outcome.Verdict;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Collects how each test ended, and each class or factory that did not get to its tests. */
final class Outcomes implements TestExecutionListener {

  private final List<Outcome> outcomes = new ArrayList<>();

  static String nameOf(TestSource source) {
    return source instanceof MethodSource method
        ? method.getClassName().replaceFirst(".*\\.", "") + "#" + method.getMethodName()
        : source.toString();
  }

  Outcome[] toArray() {
    return outcomes.toArray(Outcome[]::new);
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    add(test, Verdict.SKIPPED, reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    String details = result.getThrowable().map(Outcomes::trace).orElse("");
    switch (result.getStatus()) {
      case FAILED -> add(test, Verdict.FAILED, details);
      case ABORTED -> add(test, Verdict.SKIPPED, details);
      case SUCCESSFUL -> {
        if (test.isTest()) {
          add(test, Verdict.PASSED, details);
        }
      }
    }
  }

  private void add(TestIdentifier test, Verdict verdict, String details) {
    String name = test.getSource().map(Outcomes::nameOf).orElse("");
    String invocation = test.getDisplayName().endsWith("()") ? "" : " " + test.getDisplayName();
    outcomes.add(new Outcome(name + invocation, verdict, details));
  }

  private static String trace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString()
        .lines()
        .filter(line -> !line.matches("\\s+at (.*/)?(org\\.junit|java\\.util|jdk\\.internal)\\..*"))
        .collect(Collectors.joining("\n"));
  }
}
