package dev.composedforms.internal.validation;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.RowReader;
import dev.composedforms.internal.jpa.database.DataConflict;
import dev.composedforms.internal.members.FormRun;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the duplicates that come of a rival's write which the form has not seen. The user could not
 * see those or mend them. The write tells of that rival as {@code Stale}, and stores nothing over
 * what the rival has stored.
 */
final class OutdatedDuplicates {
  private final FormRun run;
  private final MemberTree tree;

  OutdatedDuplicates(FormRun run, MemberTree tree) {
    this.run = run;
    this.tree = tree;
  }

  /** It queries only if there is a conflict. */
  Set<Object> among(List<DataConflict> withStoredRows) {
    if (withStoredRows.isEmpty()) {
      return Set.of();
    }
    Object record = run.root.members.recordEntity();
    MemberNode first = record == null ? null : tree.find(record);
    // Nothing checks the version of a managed entity that has not changed.
    if (first != null
        && first.isSaved()
        && first.context != null
        && !first.context.manages(first.object)
        && !outdated(List.of(first)).isEmpty()) {
      return IdentityKey.setOf(withStoredRows);
    }
    List<MemberNode> members = new ArrayList<>();
    for (DataConflict conflict : withStoredRows) {
      MemberNode member = tree.find(Objects.requireNonNull(conflict.entity()));
      if (member != null) {
        members.add(member);
      }
    }
    Set<Object> outdated = outdated(members);
    List<DataConflict> found = new ArrayList<>(withStoredRows);
    found.removeIf(conflict -> !outdated.contains(conflict.entity()));
    return IdentityKey.setOf(found);
  }

  /** The entities that are no longer stored, or have another version by now. */
  private Set<Object> outdated(List<MemberNode> members) {
    Map<JpaContext, List<Object>> byContext = new HashMap<>();
    for (MemberNode member : members) {
      if (member.context != null && run.wasStored(member)) {
        byContext.computeIfAbsent(member.context, unused -> new ArrayList<>()).add(member.object);
      }
    }
    Set<Object> outdated = IdentityKey.newSet();
    byContext.forEach(
        (context, entities) -> {
          // One that the caller has persisted may not be flushed yet.
          entities.removeIf(
              entity -> context.manages(entity) && Snapshot.asLoaded(context, entity).isBlank());
          RowReader reader = new RowReader(context);
          reader
              .byType(entities)
              .forEach((type, alike) -> outdated.addAll(reader.outdated(type, alike)));
        });
    return outdated;
  }
}
