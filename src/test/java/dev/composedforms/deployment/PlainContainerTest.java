package dev.composedforms.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormConverter;
import dev.composedforms.FormObject;
import dev.composedforms.testing.se.Containers;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Stereotype;
import jakarta.inject.Inject;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  @Stereotype
  @ComposedForm(masked = "pin")
  @Retention(RetentionPolicy.RUNTIME)
  public @interface BankForm {}

  @BankForm
  public static class Card extends FormObject {
    @FormAttribute String pin = "1234";
  }

  @Test
  void aStereotypeMasksForItsForms() {
    assertThat(new Card().toString()).isEqualTo("Card{pin=[FILTERED]}");
  }

  public record Left(String by) {}

  public record Right(String by) {}

  @Dependent
  public static class LeftConverter implements FormConverter<Left> {
    @Override
    public Class<Left> type() {
      return Left.class;
    }

    @Override
    public String format(Left value, Locale locale) {
      return value.by();
    }

    @Override
    public Left parse(String text, Locale locale) {
      return new Left("usual");
    }
  }

  @Dependent
  @Alternative
  @Priority(1)
  public static class OtherLeftConverter extends LeftConverter {
    @Override
    public Left parse(String text, Locale locale) {
      return new Left("alternative");
    }
  }

  @Dependent
  public static class RightConverter implements FormConverter<Right> {
    @Override
    public Class<Right> type() {
      return Right.class;
    }

    @Override
    public String format(Right value, Locale locale) {
      return value.by();
    }

    @Override
    public Right parse(String text, Locale locale) {
      return new Right("usual");
    }
  }

  @ComposedForm
  public static class Sides extends FormObject {
    @FormAttribute Left left;
    @FormAttribute Right right;
  }

  @Test
  void anAlternativeConverterReplacesOnlyThatOfItsOwnType() {
    List<Class<?>> classes =
        List.of(LeftConverter.class, OtherLeftConverter.class, RightConverter.class, Sides.class);
    try (WeldContainer container = Containers.of(classes).containerId("plain").initialize()) {
      Sides form = container.select(Sides.class).get();

      form.assign(Map.of("left", "a", "right", "b"));

      assertThat(form.left).isEqualTo(new Left("alternative"));
      assertThat(form.right).isEqualTo(new Right("usual"));
    }
  }
}
