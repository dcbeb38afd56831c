package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.composedforms.FormException;
import dev.composedforms.testing.se.Containers;
import jakarta.enterprise.inject.spi.DeploymentException;
import java.util.List;

/** What a real container says when it refuses to start with some forms. */
record Report(String text) {

  /** Deploys the classes that are nested in this one. */
  static Report on(Class<?> application) {
    return on(List.of(application.getDeclaredClasses()));
  }

  static Report on(List<Class<?>> classes) {
    Throwable refusal = catchThrowable(() -> Containers.of(classes).initialize().close());
    assertThat(refusal)
        .isInstanceOf(DeploymentException.class)
        .hasCauseInstanceOf(FormException.class);
    return new Report(refusal.getCause().getMessage());
  }

  /** The rule and remedy of the one fault that has this class as its place. */
  String at(Class<?> type) {
    return at(type.getName());
  }

  /** The same for a field, or for a method with its parentheses. */
  String at(Class<?> type, String member) {
    return at(type.getName() + "." + member);
  }

  private String at(String place) {
    String start = "  - " + place + ": ";
    List<String> faults = text.lines().filter(line -> line.startsWith(start)).toList();
    assertThat(faults).as("the faults at %s in: %s", place, text).hasSize(1);
    return faults.get(0).substring(start.length());
  }
}
