package dev.composedforms.internal.form;

import dev.composedforms.internal.conversion.Conversion;
import dev.composedforms.internal.conversion.Converted;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a {@link Screen} needs of a form beyond its attributes. */
public final class Presentation {
  private Presentation() {}

  /** The members and rows of this form alone, whatever their conditions say. */
  public static List<Object> members(FormState form) {
    return form.roster().objects(false);
  }

  /** The object behind a provider's or the container's proxy. */
  public static Object real(FormState form, Object object) {
    return Place.real(form, object);
  }

  /** The conversion to a type, for a value that is no attribute. */
  public static Conversion conversion(@Nullable FormState form, Type type) {
    return services(form).conversions.of(type);
  }

  /** Why the input was refused, in the form's locale and without a label. */
  public static String wording(FormState form, Converted.Refused refused) {
    return form.texts().conversion(refused.cause(), refused.arguments());
  }

  /** The error as it reads beside its field, where the row goes without saying. */
  public static String besideField(FormState form, Problem problem) {
    return form.texts()
        .labels(form.definition().type())
        .fullMessage(null, problem.label(), problem.message());
  }

  /** Drops errors from the form and from all forms inside it. */
  public static void dropErrors(FormState form, Predicate<Problem> unwanted) {
    form.exclusively(
        () -> {
          form.errors().dropIf(unwanted);
          form.roster().forEachNested(nested -> nested.errors().dropIf(unwanted));
          return true;
        });
  }

  private static Services services(@Nullable FormState form) {
    return form == null ? Services.current() : form.services();
  }
}
