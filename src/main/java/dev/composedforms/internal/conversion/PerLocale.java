package dev.composedforms.internal.conversion;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Data computed once for a locale. Bounded, because requests choose the locales. */
final class PerLocale<T> {

  private static final int MAX_SIZE = 256;

  private final Map<Locale, T> cache = new ConcurrentHashMap<>();
  private final Function<Locale, T> loader;

  /** The loader sees only language, script and country: no other calendar or digits. */
  PerLocale(Function<Locale, T> loader) {
    this.loader = loader;
  }

  T get(Locale locale) {
    T data = cache.get(locale);
    if (data == null) {
      data = loader.apply(essentials(locale));
      if (cache.size() >= MAX_SIZE) {
        cache.clear();
      }
      cache.put(locale, data);
    }
    return data;
  }

  private static Locale essentials(Locale locale) {
    return Locale.forLanguageTag(
        Stream.of(locale.getLanguage(), locale.getScript(), locale.getCountry())
            .filter(part -> !part.isEmpty() && !locale.getLanguage().isEmpty())
            .collect(Collectors.joining("-")));
  }
}
