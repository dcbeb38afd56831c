package dev.composedforms;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Teaches every form to read and show a type of the application's own. One CDI bean is enough:
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class SkuConverter implements FormConverter<Sku> {
 *   public Class<Sku> type() { return Sku.class; }
 *   public Sku parse(String text, Locale locale) { return new Sku(text.toUpperCase(Locale.ROOT)); }
 *   public String format(Sku sku, Locale locale) { return sku.code(); }
 *   public Sku example() { return new Sku("AB-1234"); }
 * }
 * }</pre>
 *
 * <p>It also serves lists and sets of its type, and wins over a built-in conversion of that type.
 * Forms call it from many threads at once.
 *
 * @param <T> the type of the attributes that it serves
 */
public interface FormConverter<T> {

  /** The declared type of the attributes to serve. A wrapper class also serves its primitive. */
  Class<T> type();

  /**
   * Reads what a user typed. Throw any {@code RuntimeException} to refuse it: the attribute gets a
   * {@code Conversion} error, and the exception's message is never shown.
   *
   * @param text trimmed and never empty; empty input becomes null without a call
   * @param locale the form's locale
   */
  T parse(String text, Locale locale);

  /** The text for an input field, which {@link #parse} should read back as an equal value. */
  String format(T value, Locale locale);

  /** A value that an error shows, formatted, as the expected form. By default there is none. */
  default @Nullable T example() {
    return null;
  }
}
