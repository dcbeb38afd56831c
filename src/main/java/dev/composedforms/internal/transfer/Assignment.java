package dev.composedforms.internal.transfer;

import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.FormAttributes;
import dev.composedforms.internal.attributes.InputJournal;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.reflection.FormPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a client has sent, checked before any of it is set. So it is taken whole or not at all,
 * and no value can make another writable. Choices come last, so that {@code choosableIf} sees the
 * new values whatever the order of the keys.
 */
final class Assignment {
  private static final int MOST_FAULTS = 100;
  private static final int MOST_NEW_ROWS = 10_000;

  /** What {@code maxRows} is where a form says nothing. */
  static final int USUAL_MAX_ROWS = 1000;

  /** The faults that a client runs into through no mistake of its own if its copy is old. */
  private static final Set<String> OF_OLD_COPIES = Set.of("Invalid.noSuchRow", "Invalid.readOnly");

  private record Choice(BoundAttribute attribute, Runnable step) {}

  private final FormState form;
  private final List<PlacedError> faults = new ArrayList<>(0);
  private final List<PlacedError> excusedIfOutdated = new ArrayList<>(0);
  private final List<ClientRows> lists = new ArrayList<>(0);
  private final List<Runnable> steps = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>(0);
  private final List<Runnable> forRepeatedValues = new ArrayList<>(0);
  private final List<Runnable> forChangedValues = new ArrayList<>(0);

  private int mostNewRows = MOST_NEW_ROWS;
  private int newRows;
  private boolean overfull;
  private boolean outdated;

  private Assignment(FormState form) {
    this.form = form;
  }

  /** Has the reader say what is to be done, and does that unless it has found a fault. */
  static void run(FormState form, Consumer<Assignment> reader) {
    form.context.exclusively(
        () -> {
          form.definition().check();
          new Assignment(form).readAndApply(reader);
        });
  }

  private void readAndApply(Consumer<Assignment> reader) {
    boolean sound = false;
    try {
      reader.accept(this);
      sound = faults.isEmpty();
    } finally {
      if (!sound) {
        lists.forEach(ClientRows::dropNewRows);
      }
    }
    if (outdated && faults.removeAll(excusedIfOutdated) && faults.isEmpty()) {
      faults.add(form.errors.wording().coded(null, "Stale"));
    }
    List<PlacedError> earlier = form.activity.assignmentFaults();
    form.activity.setAssignmentFaults(faults);
    if (!sound) {
      form.errors.replaceAll(faults);
      return;
    }
    List<PlacedError> errors = form.errors.placed();
    if (!earlier.isEmpty()) {
      form.errors.dropIf(earlier::contains);
    }
    if (!lists.isEmpty()) {
      lists.forEach(ClientRows::apply);
      form.baseline.take();
    }
    List<FormAttributes> attributes = new ArrayList<>(1);
    for (FormState each : form.withNested()) {
      attributes.add(each.attributes);
    }
    try (InputJournal journal = new InputJournal(attributes, form.baseline::take)) {
      try {
        setValues();
      } catch (RuntimeException refused) {
        journal.undo();
        lists.forEach(ClientRows::undo);
        form.activity.setAssignmentFaults(earlier);
        form.errors.replaceAll(errors);
        throw refused;
      }
    }
  }

  private void setValues() {
    steps.forEach(Runnable::run);
    if (!steps.isEmpty()) {
      putBack();
    }
    if (!choices.isEmpty()) {
      choices.sort(Comparator.comparingInt(choice -> rankOf(choice.attribute)));
      choices.forEach(choice -> choice.step.run());
      putBack();
    }
  }

  private void putBack() {
    forRepeatedValues.forEach(Runnable::run);
    forChangedValues.forEach(Runnable::run);
  }

  /** The form's own choices go before those of its rows, and each in the order of declaration. */
  private int rankOf(BoundAttribute choice) {
    return choice.position()
        + (choice.isOf(form.attributes) ? 0 : form.definition().attributes().size());
  }

  /** A list of the form, or of one inside it, that may get other rows. */
  ClientRows open(RowList list, @Nullable ClientRows outer) {
    ClientRows rows = new ClientRows(list, this, outer);
    lists.add(rows);
    return rows;
  }

  void allowAtLeast(int rows) {
    mostNewRows = Math.max(mostNewRows, rows);
  }

  /**
   * Whether one more row may be made. The limits of nested lists multiply, so all levels share one
   * more, unless the form has stated each limit on the way.
   */
  boolean allowsRow(boolean bounded, FormPath list) {
    if (!bounded && newRows >= mostNewRows && !overfull) {
      fault(FormPath.of(FormPath.head(list.toString())), "TooManyRows.inAll", mostNewRows);
      overfull = true;
    }
    newRows += bounded ? 0 : 1;
    return !overfull;
  }

  void then(Runnable step) {
    steps.add(step);
  }

  /** Has an attribute take input. It throws now if that can go nowhere. */
  void set(BoundAttribute attribute, @Nullable Object typed, Locale locale) {
    noteVersion(attribute, () -> attribute.convert(typed, locale));
    if (attribute.isChoice()) {
      choose(attribute, () -> attribute.setAdmitted(attribute.convert(typed, locale), typed));
    } else {
      then(attribute.admit(typed, locale));
    }
  }

  /** Notes if the input is a version, and not the one that its entity has. */
  void noteVersion(BoundAttribute attribute, Supplier<Converted> input) {
    Object entity = attribute.versionedEntity();
    JpaContext jpa = entity == null ? null : form.context.lookup().anyContextOf(entity);
    outdated |=
        entity != null
            && jpa != null
            && form.context.isStored(entity)
            && input.get() instanceof Converted.Value sent
            && sent.value() != null
            && !BasicValues.same(sent.value(), jpa.mapping.version(entity));
  }

  /** Has a choice judged and set once the other values are. */
  void choose(BoundAttribute attribute, Runnable step) {
    choices.add(new Choice(attribute, step));
  }

  /**
   * Has a value put back at the end if another's setter has changed it, as a new country clears the
   * region. Where two disagree, the one that the client has changed wins.
   */
  void keep(boolean changed, Runnable putBack) {
    (changed ? forChangedValues : forRepeatedValues).add(putBack);
  }

  /** The text is a key below {@code dev.composedforms.error}. */
  void fault(FormPath at, String text, Object... arguments) {
    if (!isHopeless()) {
      PlacedError fault = form.errors.wording().fault(at, text, arguments);
      faults.add(fault);
      if (OF_OLD_COPIES.contains(text)) {
        excusedIfOutdated.add(fault);
      }
    }
  }

  /** A fault for input that cannot be converted, and has no attribute to wait in. */
  void refuse(FormPath at, Converted.Refused refused) {
    fault(at, "Conversion." + refused.cause(), refused.arguments().toArray());
  }

  /** Whether it has all the faults that it will report. */
  boolean isHopeless() {
    return overfull || faults.size() >= MOST_FAULTS;
  }
}
