package dev.composedforms.internal.members;

import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.FormFields;
import dev.composedforms.internal.baseline.EntityState;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Reflection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The objects that one form holds, in its fields and added at run time, whatever their conditions
 * say.
 */
public final class FormMembers {
  private final FormState form;
  private final FormContext context;
  private final FormFields fields;
  private final AddedMembers added = new AddedMembers();

  FormMembers(FormState form) {
    this.form = form;
    context = form.context;
    fields = form.fields;
  }

  public AddedMembers added() {
    return added;
  }

  /**
   * An entity that a field's initialiser made is new, though its id may be assigned already. Call
   * it after the form's constructor, and before any code of its own that could load a member.
   */
  public void noteInitialMembers() {
    for (FormField field :
        context.definition.injectsConstructor()
            ? List.<FormField>of()
            : context.definition.fields()) {
      Object member =
          field.member() == null || field.holdsForms()
              ? null
              : Reflection.read(field.field(), context.form);
      Collection<?> held =
          field.rows() || member instanceof List
              ? Containers.elements(member)
              : Collections.singleton(member);
      for (Object each : held) {
        if (each != null && !context.services().units.generatesId(each.getClass())) {
          context.tracked().of(each).setState(EntityState.NEW);
        }
      }
    }
  }

  /** Whether there may be a form among its objects. */
  boolean mayIncludeForms() {
    return context.definition.mayHoldForms() || !added.isEmpty();
  }

  /** The members and rows. */
  public List<Object> all() {
    return objects(false, true);
  }

  /** The members that are no rows. */
  public List<Object> singles() {
    return objects(false, false);
  }

  /** Whether that very object is one of those. */
  public boolean isSingle(Object object) {
    List<FormField> all = context.definition.fields();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).member() != null && fields.read(all.get(i)) == object) {
        return true;
      }
    }
    return !added.isEmpty() && Containers.indexOf(singles(), object) >= 0;
  }

  /** The members and rows, with what is only delegated to. */
  public List<Object> withDelegates() {
    return objects(true, true);
  }

  private List<Object> objects(boolean delegates, boolean rows) {
    List<Object> objects = new ArrayList<>();
    for (FormField field : context.definition.fields()) {
      Object value = fields.read(field);
      if (field.member() == null
          ? delegates
          : !(rows && value instanceof List<?> list && isOverLimit(field, list))) {
        collect(value, rows, objects);
      }
    }
    for (FormField list : rows ? context.definition.ownedLists() : List.<FormField>of()) {
      collect(fields.read(list), true, objects);
    }
    for (AddedMembers.Added entry : added.entries()) {
      collect(entry.object, rows, objects);
    }
    return objects;
  }

  private static void collect(@Nullable Object value, boolean rows, List<Object> into) {
    if (value instanceof List<?> list) {
      into.addAll(rows ? LazyValues.rowsOf(list) : List.of());
    } else if (value != null) {
      into.add(value);
    }
  }

  private static boolean isOverLimit(FormField field, List<?> list) {
    return LazyValues.sizeOf(list) > field.maxRows();
  }

  /** The first object in these fields, or among the added members, that passes the test. */
  @Nullable Object find(Predicate<FormField> wanted, Predicate<Object> test) {
    Object found = null;
    for (FormField field : context.definition.fields()) {
      Object value = found == null && wanted.test(field) ? fields.read(field) : null;
      if (value != null && !(value instanceof List<?> list && isOverLimit(field, list))) {
        found = findIn(value, test);
      }
    }
    return found != null ? found : added.find(value -> findIn(value, test));
  }

  private static @Nullable Object findIn(Object value, Predicate<Object> test) {
    if (!(value instanceof List<?> rows)) {
      return test.test(value) ? value : null;
    }
    for (int i = 0; i < LazyValues.sizeOf(rows); i++) {
      Object row = rows.get(i);
      if (row != null && test.test(row)) {
        return row;
      }
    }
    return null;
  }

  private boolean isEntity(Object object) {
    return !(object instanceof FormObject) && context.lookup().isEntity(object);
  }

  /** The first entity among the form's own members and rows. */
  private @Nullable Object firstEntity() {
    Object found = find(field -> field.member() != null && !field.holdsForms(), this::isEntity);
    return found == null ? null : context.lookup().unproxy(found);
  }

  /** This form if it has an entity, else the first one inside it that has. */
  private @Nullable FormState firstWithEntity() {
    return FormGraph.findForm(form, true, each -> each.members.firstEntity() != null);
  }

  /**
   * The first entity that is no row, and so stands for the whole record; null if there are only
   * lists.
   */
  public @Nullable Object recordEntity() {
    return recordEntity(0);
  }

  private @Nullable Object recordEntity(int depth) {
    List<Object> singles = singles();
    Object found = null;
    for (int i = 0; i < singles.size() && found == null; i++) {
      found = isEntity(singles.get(i)) ? context.lookup().unproxy(singles.get(i)) : null;
    }
    for (int i = 0; i < singles.size() && found == null && depth < FormGraph.DEEPEST; i++) {
      if (singles.get(i) instanceof FormObject nested
          && !FormState.of(nested).context.equals(context)) {
        FormState.of(nested).context.nestIn(context);
        found = FormState.of(nested).members.recordEntity(depth + 1);
      }
    }
    return found;
  }

  /** The entity that a row stands for: itself, or a nested form's first. Else the row as it is. */
  public Object entityOf(Object row) {
    if (row instanceof FormObject nested) {
      FormState inner = FormState.of(nested);
      return Objects.requireNonNullElse(inner.members.recordEntity(), inner.form());
    }
    return context.lookup().unproxy(row);
  }

  /** What is equal for all rows that stand for one stored entity. */
  public Object identityOf(Object row) {
    Object entity = entityOf(row);
    return Objects.requireNonNullElse(context.entityIdentity(entity), new IdentityKey(entity));
  }

  public boolean isPersisted() {
    FormState holder = firstWithEntity();
    Object first = holder == null ? null : holder.members.firstEntity();
    if (holder == null || first == null) {
      return false;
    }
    TrackedEntities tracked = holder.context.tracked();
    JpaContext jpa = holder.context.lookup().anyContextOf(first);
    if (jpa != null && tracked.stateOf(jpa.mapping, first) == null) {
      // It takes a query, which may as well settle its siblings.
      tracked.settle(
          jpa,
          holder.members.all().stream()
              .filter(other -> other.getClass() == first.getClass())
              .toList());
    }
    return holder.context.isStored(first);
  }

  public @Nullable Object id() {
    FormState holder = firstWithEntity();
    Object first = holder == null ? null : holder.members.firstEntity();
    return holder == null || first == null ? null : holder.context.lookup().id(first);
  }

  /** Says whether this form, or one inside it, has or declares members of an entity type. */
  public Predicate<Class<?>> types() {
    Set<Class<?>> types = new HashSet<>();
    return entity -> {
      if (types.isEmpty()) {
        form.withNested().forEach(each -> each.members.addTypes(types));
      }
      return types.stream()
          .anyMatch(type -> type.isAssignableFrom(entity) || entity.isAssignableFrom(type));
    };
  }

  private void addTypes(Set<Class<?>> types) {
    addDeclaredTypes(context.definition, types);
    all().forEach(member -> types.add(entityOf(member).getClass()));
  }

  /** The declared types count too: a list may be empty just now. */
  private static void addDeclaredTypes(FormDefinition form, Set<Class<?>> types) {
    for (FormField field : types.add(form.type()) ? form.allFields() : List.<FormField>of()) {
      if (field.member() != null && field.holdsForms()) {
        addDeclaredTypes(FormDefinition.of(field.type()), types);
      } else if (field.member() != null && field.type() != Object.class) {
        types.add(field.type());
      }
    }
  }
}
