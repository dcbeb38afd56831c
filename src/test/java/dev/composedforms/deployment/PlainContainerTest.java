package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormObject;
import dev.composedforms.testing.se.Containers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.jboss.weld.environment.se.WeldContainer;
import org.junit.jupiter.api.Test;

/** A CDI container with no validator factory and no persistence unit. */
class PlainContainerTest {

  @ApplicationScoped
  public static class Reserved {
    boolean has(String name) {
      return "root".equals(name);
    }
  }

  @Constraint(validatedBy = Free.Check.class)
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Free {
    String message() default "is reserved";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<Free, String> {
      @Inject Reserved reserved;

      @Override
      public boolean isValid(String name, ConstraintValidatorContext context) {
        return !reserved.has(name);
      }
    }
  }

  @ComposedForm
  public static class Login extends FormObject {
    @FormAttribute @Free @NotBlank String name = "root";
  }

  @Test
  void constraintValidatorsAreInjectedAllTheSame() {
    try (WeldContainer container =
        Containers.of(List.of(Reserved.class, Login.class)).containerId("plain").initialize()) {
      Login form = container.select(Login.class).get();

      assertThat(form.validate()).isFalse();
      assertThat(form.errors().fullMessages()).containsExactly("Name is reserved");
    }
  }
}
