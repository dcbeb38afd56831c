package dev.composedforms.server.deployment.wars;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Map;

/**
 * Lets one WAR see whether another's class loader is still there. The weak reference is kept among
 * the system properties, which both can reach.
 */
@WebServlet("/loader")
public class LoaderPage extends Page {

  @Override
  Object answer(HttpServletRequest request) {
    if (request.getParameter("watch") != null) {
      Reference<ClassLoader> loader = new WeakReference<>(LoaderPage.class.getClassLoader());
      properties().put("loader" + request.getContextPath(), loader);
      return "watched";
    }
    System.gc();
    Reference<?> loader = (Reference<?>) properties().get("loader" + request.getParameter("of"));
    return loader.get() == null ? "freed" : "held";
  }

  private static Map<Object, Object> properties() {
    return System.getProperties();
  }
}
