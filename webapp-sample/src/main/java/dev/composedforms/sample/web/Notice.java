package dev.composedforms.sample.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/**
 * Tells of a save on a page that stays open. Navigating away would end the view's bean, and a
 * second click on Save would then reach a new, empty form.
 */
@Named
@RequestScoped
public class Notice {

  private @Nullable String key;

  public void show(String key) {
    this.key = key;
  }

  public @Nullable String getKey() {
    return key;
  }
}
