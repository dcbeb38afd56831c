package dev.composedforms.internal.faces.output;

import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.UIViewParameter;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Visits the inputs that a view is about to render, once for each row. */
public final class ViewInputs {
  private static final String REPEAT_FAMILY = "facelets";

  private ViewInputs() {}

  public static void visit(FacesContext context, Consumer<UIInput> action) {
    Set<UIComponent> iterators = new HashSet<>();
    VisitContext visit =
        VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
    context
        .getViewRoot()
        .visitTree(
            visit,
            (unused, component) -> {
              if (component instanceof UIData || REPEAT_FAMILY.equals(component.getFamily())) {
                iterators.add(component);
                forgetRows(component);
              } else if (component instanceof UIInput input
                  && !(input instanceof UIViewParameter)) {
                action.accept(input);
              }
              return VisitResult.ACCEPT;
            });
    iterators.forEach(ViewInputs::forgetRows); // they may list the messages that are yet to come
  }

  /**
   * A table keeps its rows until it renders, though the action may have replaced the list. Once
   * there is an error, MyFaces even renders those old rows, and does so for a ui:repeat too.
   */
  public static void forgetRows(UIComponent iterator) {
    ValueExpression rows = iterator.getValueExpression("value");
    if (rows != null) {
      iterator.setValueExpression("value", rows);
    }
  }

  public static @Nullable UIForm formAround(UIComponent component) {
    UIComponent parent = component.getParent();
    return parent == null ? null : parent instanceof UIForm form ? form : formAround(parent);
  }
}
