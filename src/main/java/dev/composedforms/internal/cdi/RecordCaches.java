package dev.composedforms.internal.cdi;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.List;

/**
 * Java 17 keeps the last record class whose {@code equals}, {@code hashCode} or {@code toString} it
 * linked, in a static method handle of {@link ObjectMethods}. If that is one of the library's, the
 * class loader of an undeployed WAR stays in memory.
 */
final class RecordCaches {
  private RecordCaches() {}

  /** Links the three methods for a class of the JDK, which then has that place. */
  static void clear() {
    if (Runtime.version().feature() > 17) {
      return;
    }
    try {
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      MethodHandle component =
          lookup.findVirtual(String.class, "trim", MethodType.methodType(String.class));
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(lookup, method, MethodHandle.class, String.class, "a", component);
      }
    } catch (Throwable e) {
      System.getLogger(RecordCaches.class.getName())
          .log(System.Logger.Level.DEBUG, "Cannot clear the JDK's caches of record methods.", e);
    }
  }
}
