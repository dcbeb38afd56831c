package dev.composedforms.internal.editing;

import dev.composedforms.internal.baseline.Snapshot;
import dev.composedforms.internal.baseline.SnapshotComparison;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.RowsMapping;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.RowReader;
import dev.composedforms.internal.jpa.mapping.BasicValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.members.FormState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the collections that {@code Rows} names, while their persistence context is open. */
final class RowFetch {
  private RowFetch() {}

  /** Takes one query for each list, over all its parents in all forms of one class. */
  static void all(List<FormState> forms, JpaContext own) {
    Map<FormDefinition, List<FormState>> alike = new LinkedHashMap<>();
    forms.forEach(
        form -> alike.computeIfAbsent(form.definition(), unused -> new ArrayList<>()).add(form));
    alike.values().forEach(each -> ofOneClass(each, own));
  }

  private static void ofOneClass(List<FormState> forms, JpaContext own) {
    FormDefinition definition = forms.get(0).definition();
    Set<FormField> unseen = new HashSet<>();
    for (FormField holder : definition.allFields()) {
      List<FormField> lists = definition.listsIn(holder);
      if (lists.isEmpty()) {
        continue;
      }
      List<Object> parents = parents(forms, holder, own);
      for (FormField list : own.provider.fetchesIntoManaged() ? List.<FormField>of() : lists) {
        if (parents.stream().noneMatch(parent -> own.provider.isLoaded(parent, list.key()))) {
          unseen.add(list);
        }
      }
      RowReader reader = new RowReader(own);
      if (own.provider.fetchesIntoManaged()
          || unseen.contains(holder)
          || (holdsNoParts(definition, holder)
              && parents.stream().allMatch(parent -> isAsRead(forms.get(0), own, parent)))) {
        reader
            .byType(parents)
            .forEach(
                (type, alike) ->
                    reader.fetch(type, alike, lists.stream().map(FormField::key).toList()));
      }
    }
  }

  private static List<Object> parents(List<FormState> forms, FormField holder, JpaContext own) {
    List<Object> parents = new ArrayList<>();
    for (FormState form : forms) {
      Object value = form.fields.read(holder);
      for (Object each : holder.rows() ? LazyValues.elementsOf(value) : new Object[] {value}) {
        if (each != null && own.mapping.isEntity(each) && own.manages(each)) {
          parents.add(own.real(each));
        }
      }
    }
    return parents;
  }

  /** Whether no other field could hold a collection or an embeddable of the holder's entities. */
  private static boolean holdsNoParts(FormDefinition form, FormField holder) {
    return form.fields().stream()
        .allMatch(
            field -> field.equals(holder.outermost()) || (!field.rows() && field.member() != null));
  }

  /**
   * EclipseLink fetches only into entities that it reads anew. That is safe for those that the
   * loader has not seen, and for these, which have nothing of the loader's to lose.
   */
  private static boolean isAsRead(FormState form, JpaContext own, Object entity) {
    MappedType type = own.mapping.typeOf(entity);
    Snapshot read = Snapshot.asLoaded(own, entity);
    return type.transientFields.isEmpty()
        && type.state.stream()
            .allMatch(
                each ->
                    each.plural
                        ? own.mapping.read(entity, each) == UnitMapping.UNLOADED
                        : read.has(each) && !each.holdsCollection())
        && !new SnapshotComparison(own.mapping, form.context.tracked())
            .hasChanged(type, read, entity);
  }

  /** For an entity that a rival has added: what the forms show of such a row, and its own rows. */
  static void ofAddedRow(List<FormState> forms, JpaContext own, Object row) {
    for (FormState form : forms) {
      for (FormField field : form.definition().ownedLists()) {
        RowsMapping mapping = Objects.requireNonNull(field.mapping());
        if (mapping.holder().rows() && mapping.holder().type().isInstance(row)) {
          Containers.elements(mapping.collection().get(row)).stream()
              .filter(inner -> inner != null && field.holdsEmbeddables())
              .forEach(inner -> delegated(form, field, own, inner));
        }
        if (field.type().isInstance(row)) {
          delegated(form, field, own, row);
        }
      }
    }
  }

  private static void delegated(FormState form, FormField field, JpaContext own, Object row) {
    for (Attribute attribute : form.definition().delegatedTo(field)) {
      value(own, Objects.requireNonNull(attribute.property()).get(row));
    }
  }

  /** Loads an attribute's value: an entity, a collection, or the entities in one. */
  static void value(JpaContext own, @Nullable Object value) {
    if (value == null || BasicValues.isSimple(value)) {
      return;
    }
    Collection<?> targets =
        value instanceof Collection || value instanceof Map
            ? Containers.elements(value)
            : Collections.singleton(value);
    for (Object target : targets) {
      if (own.mapping.isEntity(target) && own.manages(target)) {
        own.real(target);
      }
    }
  }
}
