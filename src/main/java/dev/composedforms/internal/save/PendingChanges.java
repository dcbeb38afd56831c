package dev.composedforms.internal.save;

import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.EditableRows;
import dev.composedforms.internal.attributes.OwnedLists;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.baseline.Cascades;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.members.RowCollection;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a save would write for a form, as far as that differs from the baseline. */
record PendingChanges(MemberTree tree) {

  /** Whether it would write anything that a form, or one inside it, holds. */
  boolean existIn(FormState outer) {
    Map<JpaContext, List<Object>> saved = new LinkedHashMap<>();
    for (FormState form : outer.withNested()) {
      if (tree.leavesOut(form.form())) {
        continue;
      } else if (hasInput(form) || !rearrangedLists(form, list -> true).isEmpty()) {
        return true;
      }
      for (Object member : form.members.all()) {
        MemberNode node = nodeOf(member);
        if (node != null
            && node.state == null
            && !node.isEmbeddable()
            && node.isDeleted()
            && isStored(form, member)) {
          return true;
        } else if (node != null && node.context != null && node.isSaved()) {
          saved.computeIfAbsent(node.context, unused -> new ArrayList<>()).add(node.object);
        }
      }
    }
    TrackedEntities tracked = outer.context.tracked();
    return saved.entrySet().stream()
        .anyMatch(each -> anyChanged(tracked, each.getKey(), each.getValue()));
  }

  /** An object that is no entity has no baseline, so its input is all that shows. */
  private boolean hasInput(FormState form) {
    boolean[] found = {false};
    form.attributes.forEach(
        (path, bound) -> {
          Object member = found[0] || bound.attribute().property() == null ? null : bound.member();
          found[0] |= member != null && !tree.passesOver(member) && bound.change() != null;
        });
    return found[0];
  }

  private boolean anyChanged(TrackedEntities tracked, JpaContext context, List<Object> members) {
    SnapshotComparison comparison = new SnapshotComparison(context.mapping, tracked);
    return Cascades.reach(tracked, context, members, Cascades.Extent.WRITTEN, tree::passesOver)
        .stream()
        .anyMatch(
            entry -> entry.isUnsaved() || entry.baseline() == null || entry.isChanged(comparison));
  }

  /** Those of some lists in which it would add, remove or move a row, each by its path. */
  Map<String, EditableRows> rearrangedLists(FormState form, Predicate<EditableRows> wanted) {
    Map<String, EditableRows> lists = new LinkedHashMap<>(0);
    for (RowCollection list : form.rows.all()) {
      if (wanted.test(list) && rearranges(form, list)) {
        lists.put(list.name(), list);
      }
    }
    for (OwnedLists.Shown each : form.fields.owned.shown()) {
      if (wanted.test(each.list()) && rearranges(form, each.list())) {
        lists.put(each.path().toString(), each.list());
      }
    }
    return lists;
  }

  /** The rows inside a row that goes are for the outer list's condition to judge. */
  private boolean rearranges(FormState form, OwnedRows list) {
    MemberNode parent = nodeOf(list.parent);
    if (parent == null || (!parent.isSaved() && (parent.row >= 0 || !parent.isDeleted()))) {
      return false;
    }
    boolean parentIsStored = isStored(form, list.parent);
    Predicate<Object> stored =
        row ->
            list.field.holdsEmbeddables()
                ? parentIsStored && list.start().has(row)
                : isStored(form, row);
    List<Object> kept = kept(list.rows(), list.start().rows(), stored, parentIsStored);
    if (kept == null) {
      return true;
    }
    List<Object> start = withoutBlank(list.start().rows(), list.rows(), kept);
    return list.storesOrder()
        ? !Containers.isIdentical(kept, start)
        : kept.size() != start.size() || !kept.stream().allMatch(list.start()::has);
  }

  private boolean rearranges(FormState form, RowCollection list) {
    if (list.removals().stream().anyMatch(removal -> isStored(form, removal.row()))) {
      return true;
    } else if (!list.isMember()) {
      return false;
    }
    List<Object> rows = LazyValues.rowsOf(list.value());
    List<Object> kept =
        kept(rows, list.startRows(), row -> isStored(form, row), form.editability.isStored());
    return kept == null
        || !identities(form, kept)
            .equals(identities(form, withoutBlank(list.startRows(), rows, kept)));
  }

  /** The rows but for blank ones, which are never inserted; null if one is added or deleted. */
  private @Nullable List<Object> kept(
      List<Object> rows, List<Object> start, Predicate<Object> isStored, boolean parentIsStored) {
    Set<Object> initial = IdentityKey.setOf(parentIsStored ? List.of() : start);
    List<Object> kept = new ArrayList<>();
    for (Object row : rows) {
      MemberNode node = nodeOf(row);
      boolean stored = isStored.test(row);
      if (stored ? node != null && node.isDeleted() : isSaved(node) && !initial.contains(row)) {
        return null;
      } else if (stored || isSaved(node)) {
        kept.add(row);
      }
    }
    return kept;
  }

  private static boolean isSaved(@Nullable MemberNode node) {
    return node == null || node.isSaved();
  }

  /** The rows of the start, without the blank ones among them. */
  private static List<Object> withoutBlank(
      List<Object> start, List<Object> rows, List<Object> kept) {
    Set<Object> blank = IdentityKey.setOf(rows);
    kept.forEach(blank::remove);
    return start.stream().filter(row -> !blank.contains(row)).toList();
  }

  private static List<Object> identities(FormState form, List<Object> rows) {
    return rows.stream().map(form.members::identityOf).toList();
  }

  private @Nullable MemberNode nodeOf(Object member) {
    return tree.find(tree.unproxy(member));
  }

  /** What is no entity counts as stored if its form's record is. */
  private static boolean isStored(FormState form, Object member) {
    Object entity = form.members.entityOf(member);
    return (!(entity instanceof FormObject) && form.context.lookup().isEntity(entity))
        ? form.context.isStored(entity)
        : form.editability.isStored();
  }
}
