package dev.composedforms.sample.web;

import jakarta.enterprise.context.SessionScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The visitor's language. The forms take theirs from the view, so they never hear of this bean. */
@Named
@SessionScoped
public class Language implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final List<Locale> OFFERED =
      List.of(Locale.ENGLISH, Locale.GERMAN, Locale.JAPANESE);

  private @Nullable Locale chosen;

  public List<Locale> getOffered() {
    return OFFERED;
  }

  /** The language asked for now, else the one asked for last, else the browser's. */
  public Locale choose(@Nullable String asked) {
    chosen =
        OFFERED.stream().filter(each -> each.getLanguage().equals(asked)).findAny().orElse(chosen);
    FacesContext faces = FacesContext.getCurrentInstance();
    return chosen != null ? chosen : faces.getApplication().getViewHandler().calculateLocale(faces);
  }
}
