package dev.composedforms.server.faces.app;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.domain.Line;
import dev.composedforms.domain.Order;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import java.util.List;

/** Its rows are entities. */
@ComposedForm
public class PurchaseForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates("note")
  private Order order = new Order();

  @FormMember(deleteIf = "isBlank")
  private List<Line> lines = order.getLines();

  @FormAttribute @NotBlank private String name;

  @FormAttribute
  @AssertTrue(message = "must be accepted")
  private boolean terms;

  @PersistenceContext EntityManager em;
  @Inject Outbox outbox;

  void edit(long id) {
    order =
        em.createQuery(
                "select o from PurchaseOrder o left join fetch o.lines where o.id = :id",
                Order.class)
            .setParameter("id", id)
            .getResultList()
            .get(0);
    lines = order.getLines();
  }

  boolean isBlank(Line line) {
    return line.getSku() == null && line.getQty() == null;
  }

  public List<Line> getLines() {
    return lines;
  }

  public void addLine() {
    lines.add(new Line(order, null, null));
  }

  @AfterCommit
  void confirm() {
    outbox.getSent().add("confirm " + name);
  }
}
