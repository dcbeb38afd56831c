package dev.composedforms.internal.form;

import dev.composedforms.FormError;
import dev.composedforms.FormErrors;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The live errors of one form. */
public final class Errors extends AbstractCollection<FormError> implements FormErrors {
  final FormState owner;
  private final Set<Problem> problems = new LinkedHashSet<>();

  Errors(FormState owner) {
    this.owner = owner;
  }

  /** A copy of the errors, with their places. */
  public List<Problem> problems() {
    owner.inputs.refresh();
    return problems.isEmpty() ? List.of() : List.copyOf(problems);
  }

  @Override
  public Iterator<FormError> iterator() {
    Iterator<Problem> copy = problems().iterator();
    return new Iterator<>() {
      private @Nullable Problem last;

      @Override
      public boolean hasNext() {
        return copy.hasNext();
      }

      @Override
      public FormError next() {
        last = copy.next();
        return last;
      }

      @Override
      public void remove() {
        if (!problems.remove(last)) {
          throw new IllegalStateException();
        }
      }
    };
  }

  @Override
  public int size() {
    if (!problems.isEmpty()) {
      owner.inputs.refresh();
    }
    return problems.size();
  }

  @Override
  public void clear() {
    problems.clear();
  }

  @Override
  public boolean add(FormError error) {
    return put(new Report(owner).own(error.attribute(), error.code(), error.message()));
  }

  @Override
  public void add(String attribute, String message) {
    put(new Report(owner).own(attribute, "Invalid", message));
  }

  @Override
  public void addToForm(String message) {
    put(new Report(owner).own(null, "Invalid", message));
  }

  @Override
  public void addCode(@Nullable String attribute, String code, @Nullable Object... arguments) {
    put(new Report(owner).own(attribute, code, owner.texts().error(code, arguments)));
  }

  boolean put(Problem problem) {
    owner.inputs.refresh(); // or a member that was replaced before would take this error with it
    return problems.add(problem);
  }

  void replaceAll(Collection<Problem> all) {
    problems.clear();
    problems.addAll(all);
  }

  void dropIf(Predicate<Problem> obsolete) {
    problems.removeIf(obsolete);
  }

  void dropReplaced(FormField field, Object old) {
    problems.removeIf(
        problem -> {
          String path = problem.attribute();
          if (path == null) {
            return problem.place() != null && problem.place().bean() == old;
          }
          Attribute attribute = owner.definition().find(Report.head(path));
          return attribute != null
              ? field.equals(attribute.source())
              : Report.head(path).equals(field.name());
        });
  }
}
