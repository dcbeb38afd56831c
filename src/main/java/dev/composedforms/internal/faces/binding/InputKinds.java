package dev.composedforms.internal.faces.binding;

import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.component.UISelectBoolean;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.UISelectOne;
import jakarta.faces.component.behavior.ClientBehaviorContext;
import jakarta.faces.component.html.HtmlInputFile;
import jakarta.faces.component.html.HtmlInputTextarea;
import jakarta.faces.component.html.HtmlSelectOneMenu;
import jakarta.faces.context.FacesContext;

/** Tells the kinds of input apart, be they standard ones, PrimeFaces' or the library's. */
public final class InputKinds {
  private InputKinds() {}

  public static boolean hasItems(FacesContext context, UIComponent input) {
    Control control = Control.of(context, input);
    return input instanceof UISelectOne
        || input instanceof UISelectMany
        || (control != null && control.hasItems());
  }

  /** Whether it submits one text for each element of its value. */
  public static boolean takesSeveral(FacesContext context, UIComponent input) {
    return input instanceof UISelectMany || Control.of(context, input) == Control.CHECKBOXES;
  }

  public static boolean isTextarea(FacesContext context, UIComponent input) {
    return input instanceof HtmlInputTextarea || Control.of(context, input) == Control.TEXTAREA;
  }

  public static boolean takesFile(FacesContext context, UIComponent input) {
    return input instanceof HtmlInputFile
        || "org.primefaces.component.FileUploadRenderer".equals(input.getRendererType())
        || Control.of(context, input) == Control.FILE;
  }

  /** Whether it is a box or a switch with two states. */
  public static boolean isCheckbox(UIComponent input) {
    return input instanceof UISelectBoolean
        || "org.primefaces.component.ToggleSwitchRenderer".equals(input.getRendererType());
  }

  /** Whether it is a standard or PrimeFaces menu, which always has one option chosen. */
  public static boolean isMenu(UIComponent input) {
    return input instanceof HtmlSelectOneMenu && !isEditable(input);
  }

  /** Whether it is a select that takes any text beside its items. */
  public static boolean isEditable(UIComponent input) {
    return Boolean.TRUE.equals(input.getAttributes().get("editable"));
  }

  /** Whether it is a password box that never shows its value. */
  public static boolean hidesValue(UIComponent input) {
    return Boolean.FALSE.equals(input.getAttributes().get("redisplay"));
  }

  /** Whether this input has sent the Ajax request. */
  public static boolean isAjaxSource(FacesContext context, UIComponent input) {
    // A radio button or a checkbox of a list sends its own id, which is below its component's.
    char separator = UINamingContainer.getSeparatorChar(context);
    String source = ajaxSource(context);
    return !source.isEmpty()
        && (source + separator).startsWith(input.getClientId(context) + separator);
  }

  /** The id of the element that has sent the Ajax request; empty for any other request. */
  public static String ajaxSource(FacesContext context) {
    return context.getPartialViewContext().isAjaxRequest()
        ? context
            .getExternalContext()
            .getRequestParameterMap()
            .getOrDefault(ClientBehaviorContext.BEHAVIOR_SOURCE_PARAM_NAME, "")
        : "";
  }
}
