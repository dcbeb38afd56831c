package dev.composedforms.internal.editing;

import dev.composedforms.Condition;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.deployment.FormInstances;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.Types;
import jakarta.inject.Inject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a form a new record, with the fields of a fresh instance of its bean. */
public final class StartOver {
  private StartOver() {}

  public static void run(FormState form) {
    if (!FreshInstance.is(form)) {
      Editing.replaceValues(
          form,
          "startOver",
          () -> {
            reset(form);
            form.baseline.take();
            return true;
          });
    }
  }

  static void reset(FormState form) {
    FormInstances.Fresh made = FreshInstance.of(form);
    FormState fresh = FormState.of((FormObject) made.form());
    boolean takesBeans = false;
    form.fields.refresh();
    for (FormField field : form.definition().fields()) {
      Object value = Reflection.read(field.field(), fresh.form());
      takesBeans |= field.field().isAnnotationPresent(Inject.class) || field.holdsForms();
      if (value instanceof FormObject scoped && value == form.fields.read(field)) {
        reset(FormState.of(scoped)); // both have the same bean of a normal scope
      }
      form.fields.substitute(field, redirected(value, fresh.form(), form.form()));
    }
    for (Attribute attribute : form.definition().ownAttributes()) {
      Property property = Objects.requireNonNull(attribute.property());
      property.set(form.form(), property.get(fresh.form()));
    }
    form.members.added().replaceAll(fresh.members.added().entries());
    form.members.added().map(each -> redirected(each, fresh.form(), form.form()));
    if (!form.context.isNested()) {
      form.context.tracked().dropLoaderFilters();
    }
    form.context.tracked().adopt(fresh.context.tracked());
    form.fields.dropInput();
    form.rows.dropRemovals(row -> true);
    Editing.forgetLastSave(form);
    form.activity.unannouncedLosses.clear();
    form.baseline.startAnew();
    if (takesBeans || !form.members.added().isEmpty()) {
      form.context.replaceBorrowedBeans(made.releaseDependents());
    } else {
      form.context.replaceBorrowedBeans(null);
      made.releaseDependents().run();
    }
  }

  /**
   * A lambda, an inner class or a nested form may hold on to the fresh instance that made it. It
   * must work with the form that it goes to instead.
   */
  private static @Nullable Object redirected(
      @Nullable Object value, FormObject fresh, FormObject form) {
    if (value instanceof ArrayList<?> rows) {
      Containers.update(
          rows, null, rows.stream().map(row -> redirected(row, fresh, form)).toList());
    } else if (value instanceof FormObject
        || value instanceof Saveable
        || value instanceof Condition) {
      List<Field> fields =
          Stream.of(value.getClass())
              .flatMap(type -> Types.lineage(type).stream())
              .flatMap(type -> Stream.of(type.getDeclaredFields()))
              .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
              .toList();
      List<Field> holding =
          fields.stream().filter(field -> Reflection.read(field, value) == fresh).toList();
      if (!holding.isEmpty() && (value.getClass().isHidden() || value instanceof Record)) {
        return Reflection.construct(
            value.getClass(),
            fields.stream().map(Field::getType).toArray(Class<?>[]::new),
            fields.stream()
                .map(field -> holding.contains(field) ? form : Reflection.read(field, value))
                .toArray());
      }
      holding.forEach(field -> Reflection.write(field, value, form));
    }
    return value;
  }
}
