package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.members.Tokens;
import jakarta.faces.FacesException;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.behavior.ClientBehaviorContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.PartialViewContext;
import jakarta.faces.render.ResponseStateManager;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** What a post's parameters say about the components that it is for. */
final class PostedParameters {
  /** The script's digest of the inputs as they were at the click. A queue sends later ones. */
  private static final String GESTURE = Stamp.FIELD + ".gesture";

  private final FacesContext context;
  private final NavigableMap<String, String[]> all = new TreeMap<>();
  private final char separator;

  PostedParameters(FacesContext context) {
    this.context = context;
    context.getExternalContext().getRequestParameterValuesMap().forEach(all::put);
    separator = UINamingContainer.getSeparatorChar(context);
  }

  /** Empty if the post has none. */
  static Stamp stamp(FacesContext context) {
    Map<String, String[]> sent = context.getExternalContext().getRequestParameterValuesMap();
    String[] texts = sent.get(sent.containsKey(Stamp.AT_CLICK) ? Stamp.AT_CLICK : Stamp.FIELD);
    return texts == null ? new Stamp() : Stamp.parse(texts);
  }

  private String first(String name) {
    String[] values = all.get(name);
    return values == null || values.length == 0 ? "" : values[0];
  }

  String source() {
    return first(ClientBehaviorContext.BEHAVIOR_SOURCE_PARAM_NAME);
  }

  private Set<String> namesFrom(String prefix) {
    return all.subMap(prefix, prefix + Character.MAX_VALUE).keySet();
  }

  /** Whether a value was sent for that input or row. PrimeFaces adds suffixes, as in "_input". */
  boolean hasValueFor(String id) {
    return all.containsKey(id)
        || !namesFrom(id + separator).isEmpty()
        || !namesFrom(id + "_").isEmpty();
  }

  /** Whether all of that {@code h:form} was sent, so that a missing check box is an empty one. */
  boolean isWhole(String htmlForm) {
    return all.containsKey(htmlForm) || all.containsKey(htmlForm + "_SUBMIT");
  }

  private boolean isWithin(String id, String container) {
    return (id + separator).startsWith(container + separator);
  }

  /** Whether that input or row has sent the post, or one of the row's buttons or links. */
  boolean comesFrom(String id, Set<String> actionIds) {
    return isWithin(source(), id)
        || namesFrom(id + separator).stream()
            .map(name -> name.substring(name.lastIndexOf(separator) + 1))
            .anyMatch(name -> actionIds.contains(name.replaceFirst("\\.x$", "")))
        // MyFaces names a link in a value.
        || all.keySet().stream()
            .anyMatch(name -> name.endsWith("_idcl") && isWithin(first(name), id));
  }

  /** Whether Faces will decode the component, with all that is in it. */
  boolean executes(UIComponent component) {
    PartialViewContext partial = context.getPartialViewContext();
    if (!partial.isPartialRequest() || partial.isExecuteAll()) {
      return true;
    }
    for (UIComponent each = component; each.getParent() != null; each = each.getParent()) {
      if (partial.getExecuteIds().contains(each.getClientId(context))) {
        return true;
      }
    }
    return false;
  }

  boolean executesInside(String id) {
    PartialViewContext partial = context.getPartialViewContext();
    return partial.isPartialRequest()
        && partial.getExecuteIds().stream().anyMatch(executed -> isWithin(executed, id));
  }

  /** What is the same for a post and its repeats. */
  String digest(Stamp stamp) {
    List<String> parts = new ArrayList<>(List.of(stamp.reply(), source()));
    if (all.containsKey(GESTURE)) {
      parts.add(first(GESTURE));
    } else {
      all.forEach(
          (name, values) -> {
            if (!name.endsWith(ResponseStateManager.VIEW_STATE_PARAM)) {
              parts.add(name);
              parts.addAll(Arrays.asList(values));
            }
          });
    }
    parts.addAll(files());
    return Tokens.digest(parts.toArray());
  }

  /** The same inputs with another file are another post. */
  private List<String> files() {
    String type = Objects.toString(context.getExternalContext().getRequestContentType(), "");
    if (!type.startsWith("multipart/")
        || !(context.getExternalContext().getRequest() instanceof HttpServletRequest request)) {
      return List.of();
    }
    try {
      return request.getParts().stream()
          .filter(part -> part.getSubmittedFileName() != null)
          .map(part -> part.getSubmittedFileName() + ":" + part.getSize())
          .toList();
    } catch (IOException | ServletException e) {
      throw new FacesException(e);
    }
  }
}
