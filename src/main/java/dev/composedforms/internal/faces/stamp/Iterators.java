package dev.composedforms.internal.faces.stamp;

import jakarta.faces.component.ActionSource;
import jakarta.faces.component.NamingContainer;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIData;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.DataModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the components that repeat their children by position: tables, and {@code ui:repeat}. */
final class Iterators {
  /** The row that an iterator is at. */
  record CurrentRow(UIComponent iterator, String iteratorId, String id, Object item) {}

  private static final int MOST_DIGITS = 9;

  private Iterators() {}

  static boolean is(UIComponent component) {
    return variableOf(component) != null;
  }

  private static @Nullable String variableOf(UIComponent component) {
    return component instanceof NamingContainer
            && component.getValueExpression("value") != null
            && !UIComponent.isCompositeComponent(component)
            && component.getAttributes().get("var") instanceof String variable
        ? variable
        : null;
  }

  /** The rows that a component is in just now, the innermost first. */
  static List<CurrentRow> around(FacesContext context, UIComponent component) {
    List<CurrentRow> rows = new ArrayList<>(1);
    for (UIComponent above = component.getParent(); above != null; above = above.getParent()) {
      String variable = variableOf(above);
      if (variable != null) {
        String id = above.getContainerClientId(context);
        int last = id.lastIndexOf(UINamingContainer.getSeparatorChar(context));
        Object item = context.getExternalContext().getRequestMap().get(variable);
        if (item != null && last > 0 && isIndex(id, last + 1)) {
          rows.add(new CurrentRow(above, id.substring(0, last), id, item));
        }
      }
    }
    return rows;
  }

  private static boolean isIndex(String id, int start) {
    int end = start;
    while (end < id.length() && id.charAt(end) >= '0' && id.charAt(end) <= '9') {
      end++;
    }
    return end == id.length() && end > start && end - start <= MOST_DIGITS;
  }

  /** The items by position; null for a value that does not tell them, such as a lazy model. */
  static @Nullable List<?> items(UIComponent iterator) {
    Object value = iterator.getAttributes().get("value");
    if (value instanceof DataModel<?> model) {
      return model.getWrappedData() instanceof List<?> rows && rows.size() == model.getRowCount()
          ? rows
          : null;
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (value instanceof Collection<?> rows) {
      return rows instanceof List<?> list ? list : new ArrayList<>(rows);
    }
    return value == null ? List.of() : null;
  }

  /** Whether a table that shows one page at a time would pass over that row. */
  static boolean skips(UIComponent iterator, int index) {
    return iterator instanceof UIData table
        && table.getRows() > 0
        && (index < table.getFirst() || index >= table.getFirst() + table.getRows());
  }

  /** The ids, within a row, of its buttons and links. */
  static Set<String> actionIds(UIComponent component) {
    Set<String> ids = new HashSet<>();
    if (component instanceof ActionSource) {
      ids.add(component.getId());
    }
    component.getFacetsAndChildren().forEachRemaining(child -> ids.addAll(actionIds(child)));
    return ids;
  }
}
