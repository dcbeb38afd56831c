package dev.composedforms;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field as an attribute of the form itself, which no entity stores. The field's initialiser
 * is its default, and constraints on the field are its rules. The form reads and writes the field
 * directly, so it needs no getter or setter.
 *
 * <pre>{@code
 * @FormAttribute @AssertTrue private boolean termsOfService;
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface FormAttribute {
  /** Whether text is trimmed. It never is where the name contains "password". */
  boolean trim() default true;
}
