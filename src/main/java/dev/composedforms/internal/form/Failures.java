package dev.composedforms.internal.form;

import dev.composedforms.FormNotSavedException;
import dev.composedforms.FormObject;
import dev.composedforms.internal.definition.Names;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.persistence.Conflict;
import dev.composedforms.internal.persistence.Diagnosis;
import dev.composedforms.internal.persistence.StaleRow;
import dev.composedforms.internal.persistence.Write;
import dev.composedforms.internal.validation.Finding;
import dev.composedforms.internal.validation.Rules;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what stopped a save into errors, where the user can do something about it. */
final class Failures {
  private final Run run;
  private final List<Write> writes;

  Failures(Run run, List<Write> writes) {
    this.run = run;
    this.writes = writes;
  }

  /** A callback has stopped the run. There is at least one error afterwards. */
  static void aborted(Run run) {
    if (run.tree != null) {
      Report.liftAll(run.tree.root);
    }
    if (run.root.errors().isEmpty()) {
      run.root.errors().put(new Report(run.root).aborted());
    }
  }

  /**
   * Whether the failure is now an error of the form. If not, it is a fault, and stays an exception.
   */
  boolean explain(RuntimeException failure) {
    if (failure instanceof Abort) {
      aborted(run);
      return true;
    }
    Tree tree = run.tree;
    if (tree == null && failure instanceof StaleRow) {
      run.root.errors().addCode(null, "Stale"); // a lazy reference could not even be loaded
      return true;
    }
    if (tree == null
        || !comesFromPlatform(failure)
        || !(explainViolations(tree, failure) || explainConflict(tree, failure))) {
      return false;
    }
    Report.liftAll(tree.root);
    return true;
  }

  /** An exception of the application's own making is the application's, whatever its cause. */
  private static boolean comesFromPlatform(RuntimeException failure) {
    return Diagnosis.comesFromWrite(failure)
        || failure instanceof FormNotSavedException
        || failure instanceof ValidationException
        || failure.getClass().getName().startsWith("jakarta.");
  }

  private boolean explainViolations(Tree tree, RuntimeException failure) {
    for (Throwable cause : Diagnosis.causes(failure)) {
      if (cause instanceof ConstraintViolationException invalid
          && invalid.getConstraintViolations() != null) {
        List<ConstraintViolation<?>> violations =
            new ArrayList<>(invalid.getConstraintViolations());
        // A bean's method validation throws the same exception, and that is no matter of input.
        if (!violations.isEmpty()
            && violations.stream().allMatch(violation -> isEntity(tree, violation.getRootBean()))) {
          Object entity = callers(violations.get(0).getRootBean());
          findings(tree, entity, violations).forEach(finding -> add(tree, entity, finding));
          return true;
        }
      }
    }
    return false;
  }

  private boolean isEntity(Tree tree, @Nullable Object bean) {
    return bean != null
        && !(bean instanceof FormObject)
        && (tree.isMember(callers(bean)) || run.root.storage().isEntity(bean));
  }

  /** The provider words its violations in the JVM's locale, so the rules are asked again. */
  private List<Finding> findings(
      Tree tree, Object entity, List<ConstraintViolation<?>> violations) {
    Rules rules = run.root.services().rules();
    List<Finding> translated = new ArrayList<>();
    try {
      translated.addAll(rules.check(entity, new Class<?>[0], true, run.root.locale(), tree));
    } catch (RuntimeException needsTheDatabase) {
      // The transaction is lost, so the provider's wording has to do.
    }
    return violations.stream()
        .map(violation -> Finding.of("", violation, callers(violation.getLeafBean())))
        .map(
            found ->
                translated.stream()
                    .filter(
                        each ->
                            each.path().equals(found.path()) && each.code().equals(found.code()))
                    .findFirst()
                    .orElse(found))
        .sorted(
            Comparator.comparingInt(
                    (Finding found) -> rules.position(entity.getClass(), Report.head(found.path())))
                .thenComparing(Finding::code))
        .toList();
  }

  private boolean explainConflict(Tree tree, RuntimeException failure) {
    Conflict conflict = new Diagnosis(writes).of(failure);
    if (conflict != null) {
      Object entity = conflict.entity() == null ? run.root.form : conflict.entity();
      add(tree, entity, new Report(run.root).finding(conflict, entity));
    }
    return conflict != null;
  }

  private void add(Tree tree, Object entity, Finding finding) {
    Member member = tree.find(entity);
    if (member != null && member.state == null) {
      // Only a form that is saved shows its errors in the one above it.
      boolean shown = member.parent != null && member.parent.isSaved();
      FormState form = shown ? member.owner : run.root;
      form.errors()
          .put(
              shown
                  ? new Report(form).of(member, finding)
                  : new Report(form).own(null, finding.code(), finding.message()));
    } else if (finding.path().isEmpty()) {
      run.root.errors().put(new Report(run.root).own(null, finding.code(), finding.message()));
    } else {
      // A cascade led to it, so it goes by its class.
      String name = Names.decapitalize(Types.name(entity.getClass()));
      Member stranger =
          new Member(
              entity, tree.root, run.root, new Tree.Position(null, name, -1), Member.Fate.SAVE);
      run.root.errors().put(new Report(run.root).of(stranger, finding));
    }
  }

  private Object callers(Object entity) {
    Object found = entity;
    for (Write write : writes) {
      found = write.callers(found);
    }
    return found;
  }
}
