package dev.composedforms.internal.editing;

import dev.composedforms.Change;
import dev.composedforms.internal.attributes.AttributeChange;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.ReadableValues;
import dev.composedforms.internal.attributes.RowPaths;
import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.members.FormActivity;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.StoredView;
import dev.composedforms.internal.messages.Texts;
import dev.composedforms.internal.reflection.FormPath;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What another user has stored, beside the form's own values, in words. */
public record Conflict(boolean recordIsGone, boolean recordIsFrozen, List<Line> lines) {
  private static final String KEY = "dev.composedforms.conflict.";

  /** One attribute or row. */
  public record Line(String label, String mine, String theirs) {}

  /** Null unless the form's last save was stale. It reads the database. */
  public static @Nullable Conflict of(FormState form) {
    if (form.activity.outcome() != FormActivity.Outcome.STALE) {
      return null;
    }
    Object record = form.members.recordEntity();
    RivalView view = form.context.reading(() -> new RivalView(form));
    if (record != null && view.gone.contains(record)) {
      return new Conflict(true, false, List.of());
    }
    Set<Line> lines = new LinkedHashSet<>();
    Set<String> edited = form.attributes.changes().keySet();
    form.context
        .reading(() -> TheirChanges.in(view))
        .forEach((path, change) -> addLine(form, path, change, edited, lines));
    return new Conflict(false, form.context.reading(() -> isFrozen(view)), List.copyOf(lines));
  }

  /** Whether an {@code editableIf} would refuse the form's changes on top of what is stored now. */
  private static boolean isFrozen(RivalView view) {
    List<FormState> guarded =
        view.graph.forms.stream()
            .filter(each -> each.definition().editableIf() != null)
            .filter(each -> each.equals(view.form) || UnsavedChanges.exist(each))
            .toList();
    if (guarded.isEmpty()) {
      return false;
    }
    Map<TrackedEntity, Snapshot> stored = new LinkedHashMap<>();
    view.rivals.forEach(rival -> stored.putAll(rival.storedColumns()));
    stored.keySet().removeIf(entry -> view.differencesOf(entry.entity).isEmpty());
    return StoredView.withoutInput(
        view.form,
        stored,
        () -> guarded.stream().anyMatch(each -> !each.editability.allowsEdits()));
  }

  private static void addLine(
      FormState form, String path, Change change, Set<String> edited, Set<Line> lines) {
    Texts texts = form.context.texts();
    BoundAttribute mine = form.attributes.find(path);
    boolean masked = change instanceof AttributeChange known && known.masked();
    if (mine != null && mine.versionedEntity() != null) {
      return; // a number that means nothing to a user
    } else if (mine != null || RowPaths.isDeclared(form.definition(), null, FormPath.parse(path))) {
      lines.add(
          new Line(
              labelOf(form, path),
              mine == null
                  ? texts.text(KEY + "removed")
                  : isUntouched(form, mine, change)
                      ? texts.text(KEY + "unchanged")
                      : ReadableValues.of(mine.shown(), masked, form.context),
              ReadableValues.of(change.to(), masked, form.context)));
    } else if (path.endsWith("]") || path.equals(FormPath.head(path))) {
      Object row = change.to();
      boolean lost = row == null && edited.stream().anyMatch(each -> FormPath.isWithin(each, path));
      lines.add(
          new Line(
              labelOf(form, path),
              lost ? texts.text(KEY + "lost") : "",
              row == null ? texts.text(KEY + "removed") : added(form, path, row)));
    } else {
      // The form does not declare that property, so neither its name nor its value is shown.
      String member = path.substring(0, Math.max(path.lastIndexOf(']') + 1, path.indexOf('.')));
      lines.add(new Line(labelOf(form, member), "", texts.text(KEY + "changed")));
    }
  }

  /** "Keep mine" then stores their value, so the form's must not be offered as mine. */
  private static boolean isUntouched(FormState form, BoundAttribute mine, Change theirs) {
    return mine.refusal() == null
        && mine.change() == null
        && form.context.sameValue(mine.value(), theirs.from());
  }

  /** The page does not show that row, so its first declared text names it. */
  private static String added(FormState form, String path, Object row) {
    Texts texts = form.context.texts();
    RowPaths.Declared in =
        RowPaths.Declared.at(form.definition(), null, FormPath.parse(path + ".any"));
    FormField list = in == null ? null : in.list();
    if (in != null && list != null && !list.holdsForms()) {
      for (Attribute each : in.form().delegatedTo(list)) {
        if (each.type() == String.class
            && !each.masked()
            && each.property() != null
            && each.property().get(row) instanceof String name) {
          return texts.text(KEY + "addedRow", name);
        }
      }
    }
    return texts.text(KEY + "added");
  }

  /** As an error's full message begins: "Lines, row 2: Qty". */
  private static String labelOf(FormState form, String path) {
    String label = form.errors.wording().own(path, "Stale", "").fullMessage();
    return label.replaceFirst("[\\s:：]+$", "");
  }
}
