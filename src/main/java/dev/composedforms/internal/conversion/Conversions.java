package dev.composedforms.internal.conversion;

import dev.composedforms.FormConverter;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The conversions of one application. Thread-safe. */
public final class Conversions {

  public Conversions(Collection<? extends FormConverter<?>> application) {}

  /** The conversion to that declared type. */
  public Conversion of(Type type) {
    return new Unconverted();
  }

  private static final class Unconverted implements Conversion {
    @Override
    public Converted convert(@Nullable Object input, Locale locale, boolean trim) {
      return new Converted.Value(input);
    }

    @Override
    public Converted convertHtml5(String text, boolean trim) {
      return new Converted.Value(text);
    }

    @Override
    public String display(@Nullable Object value, Locale locale) {
      return displayHtml5(value);
    }

    @Override
    public String displayHtml5(@Nullable Object value) {
      return value == null ? "" : value.toString();
    }

    @Override
    public boolean readsText() {
      return true;
    }
  }
}
