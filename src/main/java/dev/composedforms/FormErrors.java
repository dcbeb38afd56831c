package dev.composedforms;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The errors of a form, each once: those of its members as declared, then its own. Each validation
 * starts with none, so add yours from a callback. An error that is added at any point of a save
 * makes that save return false.
 */
public interface FormErrors extends Collection<FormError> {
  /** The {@linkplain FormError#fullMessage full messages}, in order. */
  default List<String> fullMessages() {
    return stream().map(FormError::fullMessage).toList();
  }

  /** The short messages of one attribute or path, or for null those of the whole form. */
  default List<String> on(@Nullable String attribute) {
    return stream()
        .filter(error -> Objects.equals(error.attribute(), attribute))
        .map(FormError::message)
        .toList();
  }

  /** Adds an {@code Invalid} error to an attribute or path. The message is taken as it is. */
  void add(String attribute, String message);

  /** Adds an {@code Invalid} error to the whole form. The message is taken as it is. */
  void addToForm(String message);

  /**
   * Adds an error whose message is the text of {@code dev.composedforms.error.<code>}, in which
   * {@code {0}} to {@code {9}} stand for the arguments. A null attribute is the whole form.
   */
  void addCode(@Nullable String attribute, String code, @Nullable Object... arguments);
}
