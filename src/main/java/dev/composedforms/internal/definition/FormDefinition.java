package dev.composedforms.internal.definition;

import dev.composedforms.FormException;
import dev.composedforms.UnknownAttributeException;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.Names;
import dev.composedforms.internal.reflection.Types;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a form class declares. */
public final class FormDefinition {
  // Each definition hangs on its own class, so none outlives the deployment.
  private static final ClassValue<FormDefinition> DEFINITIONS =
      new ClassValue<>() {
        @Override
        protected FormDefinition computeValue(Class<?> type) {
          Class<?> declared = Types.declared(type);
          return declared == type ? new FormDefinition(type, Set.of()) : get(declared);
        }
      };

  private final Class<?> type;
  private final String name;
  private final DefinitionFaults faults = new DefinitionFaults();
  private final FormWarnings warnings;
  private final SecretNames secrets;
  private final List<FormField> fields;
  private final List<FormField> allFields;
  private final List<FormField> ownedLists;
  private final List<List<FormField>> listsByHolder;
  private final List<Attribute> attributes;
  private final List<Attribute> ownAttributes;
  private final List<Attribute> rowAttributes;
  private final List<List<Attribute>> byField;
  private final Map<String, Attribute> byName = new HashMap<>();
  private final List<String> attributeNames;
  private final List<Confirmation> confirmations;
  private final CallbackMethods callbacks;
  private final @Nullable ConditionMethod editableIf;
  private final boolean hasConditionalAttributes;
  private final boolean hasConditionalRows;
  private final boolean mayHoldForms;
  private final List<Field> entityManagers;
  private final boolean injectsConstructor;

  /** Reads a class. The enclosing ones are those whose reading led here. */
  FormDefinition(Class<?> type, Set<Class<?>> enclosing) {
    this.type = type;
    name = Types.name(type);
    warnings = new FormWarnings(type);
    secrets = SecretNames.of(type);
    NestedDefinitions nested = new NestedDefinitions(type, enclosing, faults);
    allFields = new MemberReader(type, nested, faults).read();
    fields = allFields.stream().filter(field -> field.mapping() == null).toList();
    ownedLists = List.copyOf(allFields.subList(fields.size(), allFields.size()));
    mayHoldForms = fields.stream().anyMatch(FormField::mayHoldForms);
    hasConditionalRows =
        allFields.stream()
            .anyMatch(field -> field.member() != null && field.member().writableIf() != null);
    listsByHolder =
        allFields.stream()
            .map(
                holder ->
                    allFields.stream()
                        .filter(
                            list ->
                                list.mapping() != null && list.mapping().holder().equals(holder))
                        .toList())
            .toList();
    AttributeReader reader = new AttributeReader(type, nested, secrets, faults);
    attributes = reader.read(allFields);
    ownAttributes = attributes.stream().filter(attribute -> attribute.source() == null).toList();
    rowAttributes = reader.rowAttributes();
    byField =
        allFields.stream()
            .map(
                field ->
                    (field.rows() ? rowAttributes : attributes)
                        .stream().filter(attribute -> field.equals(attribute.source())).toList())
            .toList();
    confirmations = reader.confirmations();
    attributes.forEach(attribute -> byName.put(attribute.name(), attribute));
    attributeNames = attributes.stream().map(Attribute::name).toList();
    callbacks = new CallbackMethods(type, faults);
    editableIf = EditableIf.of(type, faults);
    hasConditionalAttributes =
        Stream.concat(attributes.stream(), rowAttributes.stream())
            .anyMatch(attribute -> attribute.conditions().writableIf() != null);
    entityManagers =
        Types.fields(type).stream()
            .filter(field -> EntityManager.class.isAssignableFrom(field.getType()))
            .toList();
    entityManagers.forEach(Field::trySetAccessible);
    injectsConstructor =
        Stream.of(type.getDeclaredConstructors())
            .anyMatch(
                constructor ->
                    constructor.getParameterCount() > 0
                        && constructor.isAnnotationPresent(Inject.class));
  }

  /**
   * Throws if there is a fault. A form that is only made with {@code new} is checked at first use.
   */
  public void check() {
    if (!faults.isEmpty()) {
      throw new FormException(faults.report());
    }
  }

  /** The definition as far as it can be read, with its {@link #faults}. */
  public static FormDefinition of(Class<?> type) {
    return DEFINITIONS.get(type);
  }

  public Class<?> type() {
    return type;
  }

  public String name() {
    return name;
  }

  public DefinitionFaults faults() {
    return faults;
  }

  public SecretNames secrets() {
    return secrets;
  }

  public FormWarnings warnings() {
    return warnings;
  }

  /** The Java fields that hold members, or are delegated to. */
  public List<FormField> fields() {
    return fields;
  }

  /** The collections that {@code Rows} names, outer ones first. */
  public List<FormField> ownedLists() {
    return ownedLists;
  }

  /** Both of these. */
  public List<FormField> allFields() {
    return allFields;
  }

  /** The collections that {@code Rows} names in a field's object, or in each of its rows. */
  public List<FormField> listsIn(FormField holder) {
    return listsByHolder.get(holder.index());
  }

  /** The list that the rows of another have under that name; for null, that the form has. */
  public @Nullable FormField list(@Nullable FormField outer, String key) {
    for (FormField field : outer == null ? allFields : listsIn(outer)) {
      if (field.rows() && field.key().equals(key) && (outer != null || field.name().equals(key))) {
        return field;
      }
    }
    return null;
  }

  /** Whether the rows of a list are forms that show all they have, as it picks no attributes. */
  public boolean showsWholeForms(FormField list) {
    return list.rows() && list.holdsForms() && list.member() != null && delegatedTo(list).isEmpty();
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  /** Those that are delegated to nothing. */
  public List<Attribute> ownAttributes() {
    return ownAttributes;
  }

  /** The attributes of the rows of all lists. */
  public List<Attribute> rowAttributes() {
    return rowAttributes;
  }

  /** The attributes that are delegated to a field's object, or to each of its rows. */
  public List<Attribute> delegatedTo(FormField field) {
    return byField.get(field.index());
  }

  /** The attribute that the rows of a list have under that name. */
  public @Nullable Attribute findInRows(FormField list, String name) {
    List<Attribute> candidates = list.rows() ? delegatedTo(list) : List.of();
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).name().equals(name)) {
        return candidates.get(i);
      }
    }
    return null;
  }

  /** The attribute that a path from a field's object ends in, or goes through; the nearest one. */
  public @Nullable Attribute delegateFor(FormField field, String path) {
    Attribute nearest = null;
    for (Attribute attribute : delegatedTo(field)) {
      if (FormPath.isWithin(path, attribute.propertyName())
          && (nearest == null
              || attribute.propertyName().length() > nearest.propertyName().length())) {
        nearest = attribute;
      }
    }
    return nearest;
  }

  /** The member, the delegated field or the {@code Rows} of that name. */
  public @Nullable FormField field(String name) {
    for (FormField field : allFields) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** Such a list stands for a member's collection of the same name, and shows its errors. */
  public boolean hasListWithNewRow(String name) {
    FormField field = field(name);
    return field != null && field.hasNewRow();
  }

  public List<String> attributeNames() {
    return attributeNames;
  }

  public @Nullable Attribute find(String name) {
    return byName.get(name);
  }

  /** The attribute of that name. It throws if there is none. */
  public Attribute attribute(String name) {
    Attribute attribute = byName.get(name);
    if (attribute == null) {
      throw unknown(name);
    }
    return attribute;
  }

  /** The exception for a name that is no attribute. */
  public UnknownAttributeException unknown(String name) {
    String wrong = String.valueOf(name);
    List<String> known = new ArrayList<>(attributeNames);
    FormPath path = FormPath.parse(wrong);
    int row = path.leadsIntoRow() ? path.rowIndex() : 0;
    for (FormField list : allFields) {
      String at = (list.name() + ".").replace(".", "[" + row + "].");
      for (Attribute attribute : list.rows() ? delegatedTo(list) : List.<Attribute>of()) {
        known.add(at + attribute.name());
      }
    }
    return new UnknownAttributeException(
        "%s has no attribute '%s'. %s"
            .formatted(name(), Names.printable(wrong), Names.suggestion(wrong, known)));
  }

  public List<Confirmation> confirmations() {
    return confirmations;
  }

  public @Nullable ConditionMethod editableIf() {
    return editableIf;
  }

  /** Whether an attribute of the form or its rows has a {@code writableIf}. */
  public boolean hasConditionalAttributes() {
    return hasConditionalAttributes;
  }

  /** Whether one of its lists has a {@code writableIf}. */
  public boolean hasConditionalRows() {
    return hasConditionalRows;
  }

  /** Whether it has an {@code editableIf} or a {@code writableIf}. */
  public boolean hasGuards() {
    return editableIf != null || hasConditionalAttributes || hasConditionalRows;
  }

  /** Whether a form fits one of its fields. */
  public boolean mayHoldForms() {
    return mayHoldForms;
  }

  public CallbackMethods callbacks() {
    return callbacks;
  }

  public List<Field> entityManagers() {
    return entityManagers;
  }

  /** Whether the constructor is given beans, with which it could load a member. */
  public boolean injectsConstructor() {
    return injectsConstructor;
  }
}
