package dev.composedforms.internal.messages;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A cache by locale. It is bounded, since locales come from requests. */
public final class PerLocale<T> {
  private static final int MOST = 64;

  private final Map<Locale, T> known = new ConcurrentHashMap<>();
  private final Function<Locale, T> make;

  public PerLocale(Function<Locale, T> make) {
    this.make = make;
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
