package dev.composedforms.callback;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs after the outermost transaction has committed, once for each form or member that was saved
 * in it, members first. It runs outside any transaction, and may use the database and save forms.
 * If it throws, that is logged, the other callbacks still run, and the save stands.
 *
 * <p>In a transaction of the caller's, no thread or CDI scope is promised.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AfterCommit {
  /** The actions for which the method runs. */
  SaveAction[] on() default {SaveAction.CREATE, SaveAction.UPDATE, SaveAction.DELETE};
}
