package dev.composedforms.testing.se;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import java.util.Map;

/** Makes application-scoped beans of objects that are there before the container is. */
class ReadyMadeBeans implements Extension {

  private final Map<Class<?>, Object> beans;

  ReadyMadeBeans(Map<Class<?>, Object> beansByType) {
    this.beans = beansByType;
  }

  void add(@Observes AfterBeanDiscovery discovery) {
    beans.forEach(
        (type, bean) ->
            discovery
                .addBean()
                .id(type.getName())
                .types(type, Object.class)
                .scope(ApplicationScoped.class)
                .createWith(context -> bean));
  }
}
