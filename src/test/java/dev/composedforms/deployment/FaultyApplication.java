package dev.composedforms.deployment;

import dev.composedforms.ComposedForm;
import dev.composedforms.Confirms;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormObject;

/** Two faulty forms, an heir of one of them, and a sound one. */
public final class FaultyApplication {

  /** What its deployment is refused with. */
  public static final String REPORT =
      """
      Composed Forms found 3 faults:
        - %1$s$First.errors: the attribute name 'errors' is reserved, since every form has that \
      property. Rename it, with @Delegates(as = ...) if it is delegated.
        - %1$s$First.nickname: @Confirms names 'nmae', which is no other attribute of the form. \
      Did you mean 'name'?
        - %1$s$Second: a @ComposedForm must be a FormObject. Add 'extends FormObject'.\
      """
          .formatted(FaultyApplication.class.getName());

  private FaultyApplication() {}

  @ComposedForm
  public static class First extends FormObject {
    @FormAttribute String name;
    @FormAttribute String errors;

    @FormAttribute
    @Confirms("nmae")
    String nickname;
  }

  @ComposedForm
  public static class Second {}

  @ComposedForm
  public static class Sound extends FormObject {}

  public static class HeirOfFirst extends First {}
}
