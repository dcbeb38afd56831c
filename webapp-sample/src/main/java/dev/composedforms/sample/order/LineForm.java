package dev.composedforms.sample.order;

import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;

/**
 * One row of an order. The entity itself could be the row, but only a form can hold a quantity of
 * "many" while the visitor goes on adding and removing rows.
 */
public class LineForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"sku", "qty"})
  private Line line;

  LineForm(Line line) {
    this.line = line;
  }

  boolean isBlank() {
    return !isPresent("sku") && !isPresent("qty");
  }
}
