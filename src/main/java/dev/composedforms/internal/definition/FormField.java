package dev.composedforms.internal.definition;

import dev.composedforms.FormObject;
import dev.composedforms.internal.reflection.Weaving;
import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A field that holds a member, or an object that is delegated to, or both.
 *
 * @param index its position among the form's fields of this kind
 * @param type the declared type of the object, or of one row
 * @param member its rules as a member; null if it is only delegated to
 * @param mapping null unless it stands for the collections that one of the field's {@code Rows}
 *     names
 * @param holdsForms whether the declared type is a form
 * @param woven whether a provider has woven the declared type
 */
public record FormField(
    Field field,
    int index,
    Class<?> type,
    boolean rows,
    @Nullable MemberRules member,
    @Nullable RowsMapping mapping,
    boolean holdsForms,
    boolean woven) {

  FormField(
      Field field,
      int index,
      Class<?> type,
      boolean rows,
      @Nullable MemberRules member,
      @Nullable RowsMapping mapping) {
    this(
        field,
        index,
        type,
        rows,
        member,
        mapping,
        FormObject.class.isAssignableFrom(type),
        Weaving.isWoven(type));
  }

  /** Whether the object is sure to be no proxy and no unloaded reference. */
  public boolean isPlain(Object object) {
    return object.getClass() == type && !woven;
  }

  /** For rows within rows, it has the names of the outer lists too: {@code lines.splits}. */
  public String name() {
    return mapping == null ? field.getName() : mapping.name();
  }

  /** Its name in the form or the row that has it. */
  public String key() {
    return mapping == null ? field.getName() : mapping.collection().name();
  }

  /** The Java field that it is, or is declared on. */
  public FormField outermost() {
    return mapping == null ? this : mapping.holder().outermost();
  }

  /** Whether it is a field of the form for rows, and declared as a set or a collection. */
  public boolean mayHoldSet() {
    return rows
        && mapping == null
        && field.getType().isAssignableFrom(Set.class)
        && field.getType() != Object.class;
  }

  public boolean holdsEmbeddables() {
    return mapping != null && mapping.embeddables();
  }

  /** Whether a form fits the declared type. */
  public boolean mayHoldForms() {
    return holdsForms() || type.isInterface() || type == Object.class;
  }

  /** The most rows that it may have. */
  public int maxRows() {
    return member == null ? Integer.MAX_VALUE : member.maxRows();
  }

  /** Whether it is a list that can make rows, and so may be assigned by a client. */
  public boolean hasNewRow() {
    return mapping != null || (member != null && member.newRow() != null);
  }
}
