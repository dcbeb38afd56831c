package dev.composedforms.internal.form;

import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.persistence.Store;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One object's place in a form's tree, and what a save does with it. */
final class Member {
  /** Where several ways lead to one object, the later fate in this list wins. */
  enum Fate {
    LEAVE_OUT,
    /** Deleted as a removed row, or along with its form. */
    DROP,
    SAVE,
    DELETE
  }

  /** The object itself, behind any proxy. */
  final Object object;

  /** The form that holds it; for the root, itself. */
  final FormState owner;

  final @Nullable Member parent;
  final @Nullable FormField field;
  final String name;

  /** Its index in its list; negative if it is no row. */
  final int row;

  final int depth;
  final List<Member> children = new ArrayList<>(0);
  final Fate fate;

  /** Its state, if it is a form. */
  @Nullable FormState state;

  /** Its store, if it is an entity. */
  @Nullable Store store;

  private @Nullable Boolean stored;

  Member(
      Object object, @Nullable Member parent, FormState owner, Tree.Position position, Fate fate) {
    this.object = object;
    this.parent = parent;
    this.owner = owner;
    this.field = position.field();
    this.name = position.name();
    this.row = position.row();
    this.fate = fate;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  String path() {
    return row < 0 ? name : name + "[" + row + "]";
  }

  boolean isSaved() {
    return fate == Fate.SAVE;
  }

  boolean isDeleted() {
    return fate == Fate.DELETE || fate == Fate.DROP;
  }

  /** Whether it was stored when first asked. What has no state of its own goes by its form. */
  boolean isStored(Run run) {
    if (stored == null) {
      boolean entity = state == null && owner.storage().isEntity(object);
      stored =
          entity
              ? owner.storage().isStored(object)
              : run.wasPersisted(state != null ? state : owner);
    }
    return stored;
  }
}
