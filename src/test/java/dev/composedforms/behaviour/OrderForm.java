package dev.composedforms.behaviour;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import dev.composedforms.domain.Line;
import dev.composedforms.domain.Order;
import java.util.List;

/** Edits an order and its lines, which are the order's own list. */
@ComposedForm
public class OrderForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates("note")
  private Order order = new Order();

  @FormMember(deleteIf = "isBlank")
  @Unique({"order", "sku"})
  private List<Line> lines = order.getLines();

  public OrderForm edit(Order stored) {
    order = stored;
    lines = stored.getLines();
    return this;
  }

  boolean isBlank(Line line) {
    return line.getSku() == null && line.getQty() == null;
  }

  public Order getOrder() {
    return order;
  }

  public List<Line> getLines() {
    return lines;
  }
}
