package dev.composedforms.internal.form;

import dev.composedforms.internal.definition.Calls;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The user interface that forms are shown in, if there is one. */
public interface Screen {
  /** The locale of the view that this thread serves; null if it serves none. */
  default @Nullable Locale locale() {
    return null;
  }

  /** Told when a form that the application validated or saved has ended with errors. */
  default void rejected(FormState form) {}

  /** Faces, where the application has it. It is named, not linked: the library runs without it. */
  static Screen find() {
    try {
      ClassLoader loader = Screen.class.getClassLoader();
      Class.forName("jakarta.faces.context.FacesContext", false, loader);
      return (Screen)
          Calls.create(Class.forName("dev.composedforms.internal.faces.FacesScreen", true, loader));
    } catch (ClassNotFoundException | LinkageError noFaces) {
      return new Screen() {};
    }
  }
}
