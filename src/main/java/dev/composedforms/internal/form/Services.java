package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.internal.conversion.Conversions;
import dev.composedforms.internal.definition.Callbacks;
import dev.composedforms.internal.definition.Faults;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.messages.PerLocale;
import dev.composedforms.internal.messages.Texts;
import dev.composedforms.internal.persistence.Units;
import dev.composedforms.internal.transaction.Transactions;
import dev.composedforms.internal.validation.Rules;
import jakarta.enterprise.inject.UnsatisfiedResolutionException;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.validation.ValidatorFactory;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all forms of one deployment share. It dies with the deployment. */
public final class Services {
  // Weak at both ends, so it keeps no deployment alive. CDI.current() walks the stack at each call.
  private static final Map<ClassLoader, WeakReference<Services>> BY_LOADER =
      Collections.synchronizedMap(new WeakHashMap<>());

  final Conversions conversions;
  final Units units;
  final Transactions transactions;
  final Screen screen = Screen.find();
  final PerLocale<Texts> texts;
  private final Supplier<ValidatorFactory> validatorFactory;
  private final Map<Class<?>, Callbacks> memberCallbacks = new ConcurrentHashMap<>();
  private volatile @Nullable Rules rules;
  private volatile boolean closed;

  Services(
      Conversions conversions,
      Units units,
      Transactions transactions,
      Supplier<ValidatorFactory> validatorFactory) {
    this.conversions = conversions;
    this.units = units;
    this.transactions = transactions;
    this.validatorFactory = validatorFactory;
    ClassLoader application = contextLoader();
    texts = new PerLocale<>(locale -> new Texts(application, locale));
  }

  /** The services for a form that was made with {@code new}, or read from a stored session. */
  static Services current() {
    ClassLoader loader = contextLoader();
    WeakReference<Services> known = BY_LOADER.get(loader);
    Services services = known == null ? null : known.get();
    if (services != null && !services.closed) {
      return services;
    }
    try {
      services = CDI.current().select(Deployment.class).get().services();
    } catch (IllegalStateException | UnsatisfiedResolutionException noContainer) {
      return WithoutContainer.SERVICES;
    }
    BY_LOADER.put(loader, new WeakReference<>(services));
    return services;
  }

  private static ClassLoader contextLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : Objects.requireNonNull(Services.class.getClassLoader());
  }

  Rules rules() {
    Rules known = rules;
    if (known == null) {
      known = new Rules(validatorFactory.get());
      rules = known;
    }
    return known;
  }

  /** The callbacks of a member that is no form. It throws if one is declared wrongly. */
  Callbacks callbacks(Class<?> member) {
    Callbacks known = memberCallbacks.get(member);
    if (known == null) {
      Faults faults = new Faults();
      known = new Callbacks(Types.declared(member), faults);
      if (!faults.isEmpty()) {
        throw new FormException(faults.report());
      }
      memberCallbacks.put(member, known);
    }
    return known;
  }

  void close() {
    closed = true;
  }

  private static final class WithoutContainer {
    static final Services SERVICES =
        new Services(
            new Conversions(List.of()),
            new Units(),
            new Transactions(),
            jakarta.validation.Validation::buildDefaultValidatorFactory);
  }
}
