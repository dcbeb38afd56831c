package dev.composedforms.internal.faces.stamp;

import dev.composedforms.FormObject;
import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.binding.ObjectOwner;
import dev.composedforms.internal.faces.binding.RequestForms;
import dev.composedforms.internal.members.FormState;
import jakarta.faces.context.FacesContext;
import org.jspecify.annotations.Nullable;

/**
 * What an input or a row of the view stands for now.
 *
 * @param row null for the form's record
 */
record Shown(FormState form, @Nullable Object row) {
  /** Null for an item that is no form, and no row of one. */
  static @Nullable Shown ofItem(FacesContext context, @Nullable Object item) {
    if (item instanceof FormObject form) {
      return new Shown(FormState.of(form), null);
    }
    ObjectOwner owner = item == null ? null : RequestForms.find(context, item);
    Shown shown = owner == null || owner.member() != item ? null : of(owner);
    return shown == null || shown.row == null ? null : shown;
  }

  static Shown of(FacesContext context, BoundField field) {
    // An attribute may be delegated to a form inside, which can be loaded by itself.
    ObjectOwner inner = RequestForms.find(context, field.place().bean());
    return of(inner != null ? inner : field.owner());
  }

  private static Shown of(ObjectOwner owner) {
    Object member = owner.member();
    boolean single = member instanceof FormObject || owner.form().members.isSingle(member);
    return new Shown(owner.form(), single ? null : member);
  }

  String token() {
    return row == null ? "" : form.onPage.token(row);
  }

  Stamp.Mark mark() {
    return new Stamp.Mark(form.onPage.id(), form.onPage.edition(), form.onPage.revision(), token());
  }
}
