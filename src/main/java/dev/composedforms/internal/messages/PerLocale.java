package dev.composedforms.internal.messages;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cache by locale. It is bounded, since locales come from requests. */
public final class PerLocale<T> {
  private static final int MOST = 256;

  private final Map<Locale, T> known = new ConcurrentHashMap<>();
  private final Function<Locale, T> make;

  public PerLocale(Function<Locale, T> make) {
    this.make = make;
  }

  /** The function sees only language, script and country: no other calendar or digits. */
  public static <T> PerLocale<T> withoutExtensions(Function<Locale, T> make) {
    return new PerLocale<>(locale -> make.apply(essentials(locale)));
  }

  private static Locale essentials(Locale locale) {
    return Locale.forLanguageTag(
        Stream.of(locale.getLanguage(), locale.getScript(), locale.getCountry())
            .filter(part -> !part.isEmpty() && !locale.getLanguage().isEmpty())
            .collect(Collectors.joining("-")));
  }

  public T get(Locale locale) {
    T value = known.get(locale);
    if (value == null) {
      if (known.size() >= MOST) {
        known.clear();
      }
      value = make.apply(locale);
      known.put(locale, value);
    }
    return value;
  }
}
