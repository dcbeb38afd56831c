package dev.composedforms.internal.attributes;

import dev.composedforms.Change;
import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.UnknownAttributeException;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.conversion.Whitespace;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Types;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A form's attributes by name: the one way in for all input. */
public final class FormAttributes {
  private static final Object[] NO_ROWS = {};

  final FormContext context;
  private final FormDefinition definition;
  private final AttributeValues values;
  private final Function<FormObject, FormAttributes> ofOtherForm;

  /** The function gives the attributes of any other form. */
  public FormAttributes(
      FormContext context, FormFields fields, Function<FormObject, FormAttributes> ofOtherForm) {
    this.context = context;
    this.ofOtherForm = ofOtherForm;
    definition = context.definition;
    values = new AttributeValues(context, fields);
  }

  FormAttributes of(FormObject other) {
    return ofOtherForm.apply(other);
  }

  public AttributeValues values() {
    return values;
  }

  public InputHistory history() {
    return new InputHistory(values);
  }

  public PropertyLocator paths() {
    return new PropertyLocator(this);
  }

  /** One of the form's attributes, to be read or set. */
  public BoundAttribute bind(Attribute attribute) {
    return new BoundAttribute(this, attribute, null);
  }

  /** The same for an attribute of a list's rows, and one of those. */
  public BoundAttribute bind(Attribute attribute, Object row) {
    return new BoundAttribute(this, attribute, row);
  }

  /**
   * The attribute of that name, or of a path such as {@code lines[2].qty}; null if there is none.
   */
  public @Nullable BoundAttribute find(String name) {
    Attribute own = definition.find(name);
    if (own != null) {
      return bind(own);
    }
    RowPaths.Target at = RowPaths.follow(this, FormPath.parse(name));
    return at == null ? null : at.attribute();
  }

  /** The list at a path such as {@code lines[2].splits}; null if there is none. */
  public RowPaths.@Nullable ListAt listAt(String path) {
    RowPaths.Target at = RowPaths.follow(this, FormPath.parse(path));
    return at == null ? null : at.list();
  }

  /** The same as {@link #find}, but it throws if there is none. */
  public BoundAttribute named(String name) {
    definition.check();
    BoundAttribute found = find(name);
    if (found != null) {
      return found;
    }
    FormPath missing = RowPaths.missingRow(this, FormPath.parse(name));
    throw missing == null
        ? definition.unknown(name)
        : new UnknownAttributeException(
            "%s has no attribute '%s', since '%s' has no row %s. Add the row first."
                .formatted(
                    definition.name(),
                    name,
                    missing.parent(),
                    Objects.requireNonNull(missing.last()).text()));
  }

  /**
   * The attribute of a row, as a page names it with {@code line.qty}. Null if the object is in no
   * list of this form whose rows have that attribute. It searches the lists.
   */
  public @Nullable BoundAttribute ofRow(Object row, String name) {
    for (FormField list : definition.allFields()) {
      BoundAttribute found = ofRow(list, row, name);
      if (found != null && Stream.of(values.fields.rows.in(list)).anyMatch(each -> each == row)) {
        return found;
      }
    }
    return null;
  }

  /** The same with no search, for an object that is known to be in that list. */
  public @Nullable BoundAttribute ofRow(FormField list, Object row, String name) {
    Attribute attribute = definition.findInRows(list, name);
    return attribute == null ? null : bind(attribute, row);
  }

  /** The rows that a list has now. */
  public List<Object> rowsOf(FormField list) {
    return LazyValues.rowsOf(values.fields.read(list));
  }

  /** Visits the form's attributes by name, and then those of its rows by path. */
  public void forEach(BiConsumer<String, BoundAttribute> action) {
    definition.attributes().forEach(attribute -> action.accept(attribute.name(), bind(attribute)));
    for (FormField list : definition.fields()) {
      List<Attribute> attributes = definition.delegatedTo(list);
      Object[] rows = list.rows() && !attributes.isEmpty() ? values.fields.rows.in(list) : NO_ROWS;
      forEach(list, list.name(), Arrays.asList(rows), action);
    }
    for (OwnedLists.Shown each : values.fields.owned.shown()) {
      forEach(each.list().field, each.path().toString(), each.list().rows(), action);
    }
  }

  private void forEach(
      FormField list, String path, List<Object> rows, BiConsumer<String, BoundAttribute> action) {
    for (int i = 0; i < rows.size(); i++) {
      Object row = rows.get(i);
      for (Attribute attribute :
          row == null ? List.<Attribute>of() : definition.delegatedTo(list)) {
        action.accept(path + "[" + i + "]." + attribute.name(), bind(attribute, row));
      }
    }
  }

  public @Nullable Object get(String name) {
    return named(name).shown();
  }

  private @Nullable OwnedRows ownedAt(String name) {
    RowPaths.ListAt at = definition.find(name) == null ? listAt(name) : null;
    return at == null ? null : at.owned();
  }

  /** See {@link BoundAttribute#shown}. */
  public @Nullable Object shown(Attribute attribute) {
    return bind(attribute).shown();
  }

  /** See {@link BoundAttribute#value}. */
  public @Nullable Object value(Attribute attribute) {
    return bind(attribute).value();
  }

  /** See {@link BoundAttribute#refusal}. */
  public Converted.@Nullable Refused refusal(Attribute attribute) {
    return bind(attribute).refusal();
  }

  /** For {@code List}, which no client can ask for, it also gives the rows of {@code Rows}. */
  @SuppressWarnings("unchecked")
  public <T> @Nullable T get(String name, Class<T> type) {
    OwnedRows list = type == List.class ? ownedAt(name) : null;
    Object value = list != null ? list.loadedRows() : named(name).value();
    if (value != null && !Types.boxed(type).isInstance(value)) {
      throw new FormException(
          "%s.%s is a %s, not a %s."
              .formatted(definition.name(), name, value.getClass().getName(), type.getName()));
    }
    return (T) value;
  }

  public boolean isPresent(String name) {
    BoundAttribute attribute = named(name);
    return attribute.refusal() != null || isPresent(attribute.value());
  }

  /** Whether a value is neither null, blank, empty nor false. */
  public static boolean isPresent(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return !Whitespace.strip(text.toString()).isEmpty();
    } else if (value instanceof Collection<?> all) {
      return !all.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty();
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent();
    }
    return value != null
        && !Boolean.FALSE.equals(value)
        && !(value.getClass().isArray() && Array.getLength(value) == 0);
  }

  public Map<String, @Nullable Object> all() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    definition.attributeNames().forEach(name -> all.put(name, get(name)));
    return Collections.unmodifiableMap(all);
  }

  public boolean isWritable(Attribute attribute) {
    return bind(attribute).isWritable();
  }

  public void set(String name, @Nullable Object value) {
    context.exclusively(() -> named(name).set(value));
  }

  public void set(Attribute attribute, @Nullable Object value) {
    bind(attribute).set(value);
  }

  /** Takes input that is converted already, with what was typed. */
  public void set(Attribute attribute, Converted input, @Nullable Object typed) {
    bind(attribute).set(input, typed);
  }

  public Map<String, Change> changes() {
    Map<String, Change> changes = new LinkedHashMap<>();
    addChanges("", changes, IdentityKey.newSet());
    return Collections.unmodifiableMap(changes);
  }

  private void addChanges(String prefix, Map<String, Change> changes, Set<Object> visited) {
    if (!visited.add(this)) {
      return;
    }
    forEach(
        (name, attribute) -> {
          Change change = attribute.change();
          if (change != null) {
            changes.put(prefix + name, change);
          }
        });
    for (FormField list : definition.fields()) {
      Object[] rows = definition.showsWholeForms(list) ? values.fields.rows.in(list) : NO_ROWS;
      for (int i = 0; i < rows.length; i++) {
        if (rows[i] instanceof FormObject row) {
          of(row).context.nestIn(context);
          of(row).addChanges(prefix + list.name() + "[" + i + "].", changes, visited);
        }
      }
    }
  }

  public String describe() {
    StringJoiner text = new StringJoiner(", ", definition.name() + "{", "}");
    for (Attribute attribute : definition.attributes()) {
      text.add(
          attribute.name()
              + "="
              + PlainValues.text(() -> shown(attribute), attribute.masked(), context));
    }
    return text.toString();
  }
}
