package dev.composedforms.internal.form;

import dev.composedforms.internal.definition.Identity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the forms of a run from the outside in. The tree is read anew for each level, since a
 * form's callbacks decide which forms it has.
 */
final class Levels {
  private final Run run;
  private final Supplier<Tree> reader;
  private final Set<Object> handedOut = Identity.newSet();
  private final Deque<Entry> level = new ArrayDeque<>(2);

  /** A form, and how deep it is nested. */
  record Entry(FormState form, int depth) {}

  Levels(Run run, Supplier<Tree> reader) {
    this.run = run;
    this.reader = reader;
    level.add(new Entry(run.root, 0));
    handedOut.add(run.root.form);
  }

  /** The next form; null when there is none left, and then the run's tree is the final one. */
  @Nullable Entry next() {
    if (level.isEmpty()) {
      List<Member> waiting = reader.get().savedForms();
      waiting.removeIf(form -> handedOut.contains(form.object));
      int depth = waiting.stream().mapToInt(form -> form.depth).min().orElse(0);
      for (Member form : waiting) {
        if (form.depth == depth && handedOut.add(form.object)) {
          level.add(new Entry(Objects.requireNonNull(form.state), depth));
        }
      }
    }
    return level.poll();
  }

  Tree tree() {
    return Objects.requireNonNull(run.tree);
  }
}
