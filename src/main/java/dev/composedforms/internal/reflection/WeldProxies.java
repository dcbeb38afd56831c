package dev.composedforms.internal.reflection;

import org.jspecify.annotations.Nullable;

/**
 * Weld's client proxy returns itself from a method that returns {@code this}, as {@code unwrap} and
 * {@code getDelegate} of an entity manager do. So those never lead to the provider's object.
 */
public final class WeldProxies {
  private WeldProxies() {}

  /** The instance of the current context; null if the object is no client proxy of Weld's. */
  public static @Nullable Object instanceBehind(Object object) {
    if (object.getClass().getName().endsWith("$$_WeldClientProxy")) {
      for (Class<?> api : object.getClass().getInterfaces()) {
        if (api.getName().equals("org.jboss.weld.proxy.WeldClientProxy")) {
          return instance(api, object);
        }
      }
    }
    return null;
  }

  private static Object instance(Class<?> api, Object proxy) {
    Object metadata = BoundMethod.of(api, "getMetadata").get(proxy);
    return BoundMethod.of(
            BoundMethod.type(api.getName() + "$Metadata", api), "getContextualInstance")
        .get(metadata);
  }
}
