package dev.composedforms.internal.members;

import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.constraints.Violation;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.reflection.FormPath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object's place in a form's tree, and what a save does with it. */
public final class MemberNode {
  /** Where several ways lead to one object, the later fate in this list wins. */
  public enum Fate {
    LEAVE_OUT,
    /** Deleted as a removed row, or along with its form. */
    DROP,
    SAVE,
    DELETE
  }

  /** Where a form holds an object. */
  record Slot(
      @Nullable FormField field,
      String name,
      int row,
      @Nullable FormPath path,
      @Nullable OwnedRows list) {
    Slot(@Nullable FormField field, String name, int row) {
      this(field, name, row, null, null);
    }
  }

  /**
   * Puts the rows of {@code Rows} behind the member or row that they are in. The rest keep their
   * order.
   */
  static final Comparator<MemberNode> AS_DECLARED =
      Comparator.comparingInt(
              (MemberNode node) ->
                  node.field == null ? Integer.MAX_VALUE : node.field.outermost().index())
          .thenComparingInt(
              node ->
                  node.field != null && node.field.outermost().rows()
                      ? ((FormPath.Row) node.path().segments().get(1)).index()
                      : 0);

  /** The object itself, behind any proxy. */
  public final Object object;

  /** The form that holds it; for the root, itself. */
  public final FormState owner;

  public final @Nullable MemberNode parent;

  /** The field that holds it; null if it was added at run time, or has left its list. */
  public final @Nullable FormField field;

  /** The name of the member, or of its list. */
  public final String name;

  /** Its index in that list; negative if it is no row. */
  public final int row;

  /** The collection of an entity that it is or was a row of; null for any other. */
  public final @Nullable OwnedRows list;

  private final @Nullable FormPath pathInList;

  public final int depth;
  public final List<MemberNode> children = new ArrayList<>(0);
  public final Fate fate;

  boolean removedFromEarlierRead;

  /** Whether another way to its object, with a later fate, has taken its place in the tree. */
  boolean replaced;

  /** Its state, if it is a form. */
  public final @Nullable FormState state;

  /** Its persistence context, if it is an entity. */
  public final @Nullable JpaContext context;

  MemberNode(
      Object object,
      @Nullable MemberNode parent,
      Slot slot,
      Fate fate,
      @Nullable JpaContext context) {
    this.object = object;
    this.parent = parent;
    field = slot.field;
    name = slot.name;
    row = slot.row;
    list = slot.list;
    pathInList = slot.path;
    this.fate = fate;
    this.context = context;
    state = object instanceof FormObject form ? FormState.of(form) : null;
    owner = Objects.requireNonNull(parent == null ? state : parent.state);
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Its path in the form that holds it. */
  public FormPath path() {
    return pathInList != null
        ? pathInList
        : row < 0 ? FormPath.of(name) : FormPath.of(name).row(row);
  }

  /** A rule that it breaks, as the form that holds it shows that. */
  public PlacedError errorOf(Violation violation) {
    return owner.errors.wording().of(field, path(), violation);
  }

  /** One of its own errors, as the form that holds it shows that. */
  public PlacedError lift(PlacedError error) {
    return owner.errors.wording().lift(field, path(), error);
  }

  /** Whether a rival may have deleted it already: the record was read again after its removal. */
  public boolean mayBeGone() {
    return removedFromEarlierRead || (parent != null && parent.removedFromEarlierRead);
  }

  /** Whether it is a row that its parent stores, as a value. */
  public boolean isEmbeddable() {
    return list != null && list.field.holdsEmbeddables();
  }

  public boolean isSaved() {
    return fate == Fate.SAVE;
  }

  /** Whether the rules of its property, or of a path into one, wait for the write. */
  public boolean isFilledLater(String path) {

    return field != null && field.member() != null && field.member().isFilledLater(path);
  }

  /** Whether that is so for any of its properties. */
  public boolean hasFilledLater() {

    return field != null && field.member() != null && !field.member().filledLater().isEmpty();
  }

  public boolean isDeleted() {
    return fate == Fate.DELETE || fate == Fate.DROP;
  }

  /**
   * Shows in each form below this one the errors that its nested forms have got since they were
   * validated.
   */
  public void liftErrors() {
    for (MemberNode child : children) {
      if (child.state != null && child.isSaved()) {
        child.liftErrors();
        child.state.errors.placed().forEach(error -> child.owner.errors.put(child.lift(error)));
      }
    }
  }
}
