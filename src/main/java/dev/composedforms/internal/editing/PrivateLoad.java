package dev.composedforms.internal.editing;

import dev.composedforms.FormException;
import dev.composedforms.internal.baseline.BaselineTaker;
import dev.composedforms.internal.baseline.HandedInEntities;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.EntityManagerLookup;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.provider.Filters;
import dev.composedforms.internal.members.FormGraph;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Types;
import jakarta.persistence.EntityManager;
import java.util.Objects;
import java.util.function.Consumer;

/** Fills a form with copies of stored entities that no one else has. */
public final class PrivateLoad {
  private final FormState form;

  private PrivateLoad(FormState form) {
    this.form = form;
  }

  public static void run(FormState form, Consumer<EntityManager> loader) {
    Objects.requireNonNull(loader, "loader");
    if (!FreshInstance.skipsLoad(form)) {
      Editing.replaceValues(form, "load", () -> new PrivateLoad(form).load(loader));
    }
  }

  private boolean load(Consumer<EntityManager> loader) {
    JpaContext context = context();
    if (!FreshInstance.isUnnecessaryFor(form)) {
      StartOver.reset(form);
    }
    try {
      context.privately(
          form.context.services().transactions.isOpen(),
          own -> {
            form.baseline.suspendDuring(
                () -> {
                  Filters observers = own.filters();
                  loader.accept(own.em);
                  form.context.tracked().addLoaderFilters(own.filters().since(observers));
                  RowFetch.all(form.withNested(), own);
                  form.withNested().forEach(each -> fetch(each, own));
                });
            takeBaseline(own);
            return true;
          });
    } catch (RuntimeException failure) {
      StartOver.reset(form); // half a record is worse than none
      throw failure;
    }
    form.withNested().forEach(each -> each.baseline.startAnew());
    form.baseline.take();
    return true;
  }

  /** That of the first entity that the form declares, since it may have several units. */
  private JpaContext context() {
    EntityManagerLookup lookup = form.context.lookup();
    for (FormField field : form.definition().fields()) {
      JpaContext context = lookup.contextOfClass(field.type());
      if (context != null) {
        return context;
      }
    }
    JpaContext context = lookup.first();
    if (context == null) {
      form.context.services().units.refuseRivalDefaults(form.definition().name());
      throw new FormException(
          form.definition().name()
              + " has no EntityManager to load with. Inject the form, and add a field '@PersistenceContext EntityManager em' or produce a default EntityManager bean.");
    }
    return context;
  }

  /** Loads what a page will read once the context is closed: members, rows and delegated values. */
  private static void fetch(FormState form, JpaContext own) {
    for (Object object : form.members.withDelegates()) {
      JpaContext callers =
          own.mapping.isEntity(object) ? form.context.lookup().contextOf(object) : null;
      if (callers != null && own.manages(object)) {
        own.real(object);
      } else if (callers != null
          && (!callers.transactionScoped || form.context.services().transactions.isOpen())
          && callers.manages(object)) {
        throw new FormException(
            "%s was given a %s that the caller's persistence context manages, and JPA would store input for it unasked. Find it with the EntityManager that load() passes to the loader."
                .formatted(form.definition().name(), Types.name(own.mapping.typeOf(object).type)));
      }
    }
    form.attributes.forEach(
        (name, bound) -> {
          Property property = bound.attribute().property();
          Object source = bound.source();
          if (property != null && source != null) {
            RowFetch.value(
                own,
                property.get(own.mapping.isEntity(source) ? own.mapping.unproxy(source) : source));
          }
        });
    form.editability.allowsEdits(); // it is asked again later, and may need a lazy association
  }

  private void takeBaseline(JpaContext own) {
    for (FormGraph.Group group : FormGraph.ofLoaded(form).groups()) {
      if (group.context().mapping.equals(own.mapping)) {
        group.entities().forEach(entry -> own.loadLazyColumns(entry.entity));
        new BaselineTaker(
                form.context.tracked(),
                group.context(),
                form.context.services().transactions,
                new HandedInEntities(own.mapping, form.context.tracked(), form.members.types()))
            .takeLoaded(own, group.entities());
      }
    }
  }
}
