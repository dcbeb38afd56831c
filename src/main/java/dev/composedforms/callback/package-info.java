/**
 * Annotations for methods that run during a save, in this order:
 *
 * <pre>
 * BeforeValidation, the rules, AfterValidation
 * BeforeSave, AroundSave( BeforeCreate, AroundCreate( write ), AfterCreate ), AfterSave
 * BeforeCommit, commit, AfterCommit   (or AfterRollback)
 * </pre>
 *
 * <p>{@code Update} stands for {@code Create} when the form was persisted as the save began. A
 * callback has any visibility and no parameter, but an around method takes a {@code Runnable}.
 * Within a kind, a superclass's methods run first, then the lower {@code
 * jakarta.annotation.Priority} (none counts as last), then by name.
 */
@NullMarked
package dev.composedforms.callback;

import org.jspecify.annotations.NullMarked;
