package dev.composedforms.testing.se;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Unmanaged;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import java.util.function.Supplier;

/** Makes constraint validators as a server does, with their {@code @Inject} points filled. */
record InjectingValidators(Supplier<BeanManager> beans) implements ConstraintValidatorFactory {

  static ValidatorFactory factory(Supplier<BeanManager> beans) {
    Configuration<?> configuration = Validation.byDefaultProvider().configure();
    return configuration
        .constraintValidatorFactory(new InjectingValidators(beans))
        .buildValidatorFactory();
  }

  @Override
  public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
    return new Unmanaged<>(beans.get(), type)
        .newInstance()
        .produce()
        .inject()
        .postConstruct()
        .get();
  }

  /** Validators live as long as the container does. */
  @Override
  public void releaseInstance(ConstraintValidator<?, ?> validator) {}
}
