package dev.composedforms.server.faces.app;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A class-level rule that is aimed at one property. */
@Constraint(validatedBy = EndsAfterStart.Check.class)
@Retention(RetentionPolicy.RUNTIME)
public @interface EndsAfterStart {
  String message() default "{test.endsAfterStart}";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  class Check implements ConstraintValidator<EndsAfterStart, Booking> {
    @Override
    public boolean isValid(Booking booking, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
          .addPropertyNode("endDate")
          .addConstraintViolation();
      return booking.getStartDate() == null
          || booking.getEndDate() == null
          || booking.getEndDate().isAfter(booking.getStartDate());
    }
  }
}
