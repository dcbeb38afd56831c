package dev.composedforms.testing.se;

import jakarta.decorator.Decorator;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.inject.Stereotype;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.interceptor.Interceptor;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.jboss.weld.environment.se.Weld;

/**
 * Weld SE containers with the library's and Narayana's extensions. Weld's own discovery is off,
 * since the class path also holds Arquillian, PrimeFaces and forms that are meant to fail.
 */
public final class Containers {

  private Containers() {}

  /** A container, not yet started, with those of the classes that annotated mode would discover. */
  public static Weld of(List<Class<?>> classes) {
    Weld weld = new Weld().disableDiscovery().skipShutdownHook();
    classes.stream().filter(Containers::isDiscovered).forEach(weld::addBeanClass);
    ServiceLoader.load(Extension.class).stream()
        .filter(found -> found.type().getName().matches("(dev\\.composedforms|com\\.arjuna)\\..*"))
        .forEach(found -> weld.addExtension(found.get()));
    return weld;
  }

  private static boolean isDiscovered(Class<?> type) {
    return Arrays.stream(type.getAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(Containers::definesABean);
  }

  private static boolean definesABean(Class<? extends Annotation> annotation) {
    return Set.of(Dependent.class, Interceptor.class, Decorator.class).contains(annotation)
        || annotation.isAnnotationPresent(NormalScope.class)
        || annotation.isAnnotationPresent(Stereotype.class);
  }
}
