package dev.composedforms.internal.validation;

import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.messages.PerLocale;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The application's validator factory, put to work for forms. */
public final class Rules {
  private final ValidatorFactory factory;
  private final PerLocale<Validator> validators =
      new PerLocale<>(locale -> context(locale).getValidator());
  private final PerLocale<Validator> eagerValidators = new PerLocale<>(this::eagerValidator);
  private final Map<Class<?>, Constraints> byClass = new ConcurrentHashMap<>();

  public Rules(ValidatorFactory factory) {
    this.factory = factory;
  }

  /** The rules that an object breaks, but for those of other members that it leads to. */
  public List<Finding> check(
      Object bean, Class<?>[] extra, boolean stored, Locale locale, Neighbours neighbours) {
    Constraints constraints = constraints(bean.getClass());
    if (!constraints.any()) {
      return List.of();
    }
    boolean cascade = constraints.leadOn(bean);
    Class<?>[] groups =
        extra.length == 0 && !cascade && !constraints.dependOnState()
            ? extra
            : Groups.of(extra, stored);
    List<Finding> findings = new ArrayList<>(0);
    if (cascade) {
      cascade(new Fence.Behind(bean, "", List.of(groups)), locale, neighbours, findings);
    } else {
      (constraints.mayBeLazy() ? validators : eagerValidators)
          .get(locale)
          .validate(bean, groups)
          .forEach(violation -> findings.add(Finding.of("", violation, bean)));
    }
    return findings;
  }

  private void cascade(
      Fence.Behind start, Locale locale, Neighbours neighbours, List<Finding> findings) {
    Set<List<Object>> done = new HashSet<>();
    Deque<Fence.Behind> open = new ArrayDeque<>(List.of(start));
    for (Fence.Behind next = open.poll(); next != null; next = open.poll()) {
      if (done.add(List.of(new Identity(next.object()), next.groups()))) {
        Fence fence =
            new Fence(factory.getTraversableResolver(), neighbours, this::constraints, next);
        Validator validator = context(locale).traversableResolver(fence).getValidator();
        for (ConstraintViolation<Object> violation :
            validator.validate(next.object(), next.groups().toArray(new Class<?>[0]))) {
          if (fence.admits(violation.getLeafBean())) {
            findings.add(Finding.of(next.path(), violation, violation.getLeafBean()));
          }
        }
        open.addAll(fence.behind);
      }
    }
  }

  /** The position of a property in its class; behind all others if it is none. */
  public int position(Class<?> type, String property) {
    return constraints(type).order().getOrDefault(property, Integer.MAX_VALUE);
  }

  private Constraints constraints(Class<?> type) {
    Constraints known = byClass.get(type);
    return known != null
        ? known
        : byClass.computeIfAbsent(type, unused -> Constraints.of(factory.getValidator(), type));
  }

  /** The standard resolver asks each JPA provider about each property, and calls its getter. */
  private Validator eagerValidator(Locale locale) {
    boolean standard =
        factory
            .getTraversableResolver()
            .getClass()
            .getSimpleName()
            .equals("JPATraversableResolver");
    return (standard ? context(locale).traversableResolver(new AllLoaded()) : context(locale))
        .getValidator();
  }

  private ValidatorContext context(Locale locale) {
    return factory
        .usingContext()
        .messageInterpolator(new InLocale(factory.getMessageInterpolator(), locale));
  }

  private record InLocale(MessageInterpolator standard, Locale locale)
      implements MessageInterpolator {
    @Override
    public String interpolate(String template, MessageInterpolator.Context context) {
      return standard.interpolate(template, context, locale);
    }

    @Override
    public String interpolate(String template, MessageInterpolator.Context context, Locale other) {
      return standard.interpolate(template, context, other);
    }
  }
}
