package dev.composedforms.callback;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs after the outermost transaction has rolled back, once for each form or member whose save
 * went ahead or threw in it, members first. Ids and versions are already as before the save. A form
 * that was merely invalid gets no call. If it throws, that is logged and the other callbacks still
 * run.
 *
 * <p>In a transaction of the caller's, no thread or CDI scope is promised.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AfterRollback {
  /** The actions for which the method runs. */
  SaveAction[] on() default {SaveAction.CREATE, SaveAction.UPDATE, SaveAction.DELETE};
}
