package dev.composedforms.callback;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs just before the outermost transaction commits, once for each form or member that was saved
 * in it. What it changes is written. If it throws, the transaction rolls back.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BeforeCommit {
  /** The actions for which the method runs. */
  SaveAction[] on() default {SaveAction.CREATE, SaveAction.UPDATE, SaveAction.DELETE};
}
