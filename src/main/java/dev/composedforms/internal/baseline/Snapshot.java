package dev.composedforms.internal.baseline;

import static dev.composedforms.internal.jpa.mapping.UnitMapping.UNLOADED;

import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The persistent state of an entity or embeddable at one moment. Each value is a copy of a basic
 * value, an associated entity itself, the snapshot of an embeddable, or {@link Elements}. One that
 * is {@code UNLOADED} is not known, and whatever uses the snapshot leaves that attribute alone.
 */
public final class Snapshot {
  /**
   * The contents of a plural attribute.
   *
   * @param container the collection, map or array, where it is to be put back itself
   * @param keys null unless it is a map
   */
  record Elements(
      @Nullable Object container, @Nullable List<Object> keys, List<@Nullable Object> values) {
    static final Elements NONE = new Elements(null, null, List.of());

    static Elements of(@Nullable Object value) {
      return value instanceof Elements elements ? elements : NONE;
    }
  }

  /** An unloaded collection. It is worth keeping, since a setter may put another in its place. */
  record LazyContainer(Object container) {}

  /** The snapshot that knows no attribute. */
  public static final Snapshot BLANK = new Snapshot(null, List.of(), new Object[0]);

  /** The embeddable that it was taken of, where that is to be put back itself. */
  final @Nullable Object object;

  final List<String> names;
  final @Nullable Object[] values;

  Snapshot(@Nullable Object object, List<String> names, @Nullable Object[] values) {
    this.object = object;
    this.names = names;
    this.values = values;
  }

  static Snapshot build(
      MappedType type, @Nullable Object object, Function<MappedAttribute, @Nullable Object> value) {
    @Nullable Object[] values = new Object[type.attributes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.apply(type.attributes.get(i));
    }
    return new Snapshot(object, type.names, values);
  }

  /** This snapshot with other values. It is this very one if none differs. */
  Snapshot map(MappedType type, Function<MappedAttribute, @Nullable Object> value) {
    @Nullable Object[] mapped = new Object[type.attributes.size()];
    boolean same = true;
    boolean blank = true;
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = value.apply(type.attributes.get(i));
      same &= mapped[i] == raw(type.attributes.get(i));
      blank &= mapped[i] == UNLOADED;
    }
    return same
        ? this
        : blank && !type.entityName.isEmpty() ? BLANK : new Snapshot(object, type.names, mapped);
  }

  /** The entity as it is now, as far as it is loaded. */
  public static Snapshot of(UnitMapping mapping, Object entity) {
    return of(mapping, mapping.typeOf(entity), entity);
  }

  static Snapshot of(UnitMapping mapping, MappedType type, Object holder) {
    @Nullable Object[] values = new Object[type.attributes.size()];
    for (int i = 0; i < values.length; i++) {
      MappedAttribute attribute = type.attributes.get(i);
      Object value = mapping.read(holder, attribute);
      if (value != UNLOADED) {
        values[i] = image(mapping, attribute, value, true);
      } else {
        Object lazy = attribute.plural ? attribute.property.peek(holder) : null;
        values[i] = lazy == null ? UNLOADED : new LazyContainer(lazy);
      }
    }
    return new Snapshot(holder, type.names, values);
  }

  /** A managed entity's values for the attributes that another snapshot has. It loads those. */
  public static Snapshot ofRow(UnitMapping mapping, Object row, Snapshot like) {
    return ofRow(mapping.typeOf(row), row, like, attribute -> true);
  }

  /** The same for what its own table holds: no collection, and no inverse association. */
  public static Snapshot ofColumnsOfRow(MappedType type, Object row, Snapshot like) {
    return ofRow(type, row, like, attribute -> !attribute.plural && !attribute.isInverse());
  }

  private static Snapshot ofRow(
      MappedType type, Object holder, @Nullable Snapshot like, Predicate<MappedAttribute> wanted) {
    return build(
        type,
        null,
        attribute -> {
          Object model = like == null ? null : like.get(attribute);
          if (model == UNLOADED || !wanted.test(attribute)) {
            return UNLOADED;
          }
          Object value = attribute.property.get(holder);
          return attribute.embedded == null && !attribute.plural
              ? single(attribute, value)
              : image(
                  attribute,
                  value,
                  false,
                  (inner, embeddable) ->
                      ofRow(
                          inner, embeddable, model instanceof Snapshot same ? same : null, wanted));
        });
  }

  /** What a persistence context takes a managed entity's row to hold, as far as it can tell. */
  public static Snapshot asLoaded(JpaContext context, Object entity) {
    return ofValues(
        context.mapping,
        context.mapping.typeOf(entity),
        context.provider.loadedValues(context.em, entity));
  }

  /** The values that a provider remembers, by attribute. */
  static Snapshot ofValues(
      UnitMapping mapping, MappedType type, Map<String, @Nullable Object> loaded) {
    return build(
        type,
        null,
        attribute -> {
          Object value = loaded.getOrDefault(attribute.name, UNLOADED);
          boolean untracked =
              attribute.woven
                  && attribute.holdsCollection()
                  && !mapping.provider.tracksCollectionsInEmbeddables();
          return value == UNLOADED
                  || untracked
                  || (attribute.plural && value != null && !mapping.provider.hasElements(value))
              ? UNLOADED
              : image(mapping, attribute, value, false);
        });
  }

  /** What those of an entity's lists and sets held when they were loaded that remember it. */
  public static Snapshot ofRememberedCollections(UnitMapping mapping, Object entity) {
    return ofRememberedCollections(mapping, mapping.typeOf(entity), entity);
  }

  private static Snapshot ofRememberedCollections(
      UnitMapping mapping, MappedType type, Object holder) {
    return build(
        type,
        null,
        attribute -> {
          Object value =
              attribute.plural || attribute.holdsCollection()
                  ? mapping.read(holder, attribute)
                  : null;
          MappedType embedded = attribute.embeddedType(value);
          if (value != null && embedded != null) {
            Snapshot inner = ofRememberedCollections(mapping, embedded, value);
            return inner.isBlank() ? UNLOADED : inner;
          }
          return value instanceof Collection && mapping.provider.remembersElements(value)
              ? image(mapping, attribute, mapping.provider.elementsWhenLoaded(value), false)
              : UNLOADED;
        });
  }

  /** Values by the paths that lead to them, as a query for single columns gives them. */
  public static Snapshot ofColumns(
      MappedType type, Map<List<MappedAttribute>, @Nullable Object> columns) {
    return ofColumns(type, List.of(), columns);
  }

  private static Snapshot ofColumns(
      MappedType type,
      List<MappedAttribute> prefix,
      Map<List<MappedAttribute>, @Nullable Object> columns) {
    return build(
        type,
        null,
        attribute -> {
          List<MappedAttribute> path =
              Stream.concat(prefix.stream(), Stream.of(attribute)).toList();
          if (attribute.embedded == null || attribute.plural) {
            return columns.getOrDefault(path, UNLOADED);
          }
          Snapshot inner = ofColumns(attribute.embedded, path, columns);
          return inner.isBlank() ? UNLOADED : inner;
        });
  }

  static Elements elementsOf(
      UnitMapping mapping, MappedAttribute attribute, @Nullable Object container) {
    return Elements.of(image(mapping, attribute, container, true));
  }

  /** With its embeddables as they are now. */
  static @Nullable Object image(
      UnitMapping mapping,
      MappedAttribute attribute,
      @Nullable Object value,
      boolean keepContainer) {
    if (value == null || (attribute.embedded == null && !attribute.plural)) {
      return single(attribute, value);
    }
    return image(
        attribute, value, keepContainer, (inner, embeddable) -> of(mapping, inner, embeddable));
  }

  private static @Nullable Object image(
      MappedAttribute attribute,
      @Nullable Object value,
      boolean keepContainer,
      BiFunction<MappedType, Object, Snapshot> embedded) {
    if (value == null || !attribute.plural) {
      return element(attribute, value, embedded);
    }
    Collection<?> elements = Containers.elements(value);
    List<@Nullable Object> values = new ArrayList<>(elements);
    if (attribute.kind != MappedAttribute.Kind.ENTITY) {
      values.replaceAll(each -> element(attribute, each, embedded));
    }
    return new Elements(
        keepContainer ? value : null,
        value instanceof Map<?, ?> map ? new ArrayList<>(map.keySet()) : null,
        values);
  }

  private static @Nullable Object element(
      MappedAttribute attribute,
      @Nullable Object value,
      BiFunction<MappedType, Object, Snapshot> embedded) {
    MappedType type = attribute.embeddedType(value);
    if (value != null && type != null) {
      return embedded.apply(type, value);
    }
    return single(attribute, value);
  }

  private static @Nullable Object single(MappedAttribute attribute, @Nullable Object value) {
    return attribute.kind == MappedAttribute.Kind.ENTITY ? value : attribute.copy(value);
  }

  public @Nullable Object get(MappedAttribute attribute) {
    Object value = raw(attribute);
    return value instanceof LazyContainer ? UNLOADED : value;
  }

  /** By name, since a stored session may be older than the entity's class. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object raw(MappedAttribute attribute) {
    if (names == attribute.names) {
      return values[attribute.index];
    }
    int index =
        attribute.index < values.length && attribute.name.equals(names.get(attribute.index))
            ? attribute.index
            : names.indexOf(attribute.name);
    return index < 0 ? UNLOADED : values[index];
  }

  /** An embeddable's value. In place of null it is the other snapshot's, with empty collections. */
  public @Nullable Object orEmpty(MappedAttribute attribute, Snapshot other) {
    return get(attribute) == null && other.get(attribute) instanceof Snapshot like
        ? build(
            Objects.requireNonNull(attribute.embedded),
            null,
            part ->
                part.plural
                    ? Elements.NONE
                    : part.holdsCollection()
                        ? BLANK
                            .with(Objects.requireNonNull(attribute.embedded), part, null)
                            .orEmpty(part, like)
                        : null)
        : get(attribute);
  }

  public boolean has(MappedAttribute attribute) {
    return get(attribute) != UNLOADED;
  }

  /** Whether a collection of basic values has one of them twice. */
  public boolean repeatsElement(MappedAttribute attribute) {
    List<@Nullable Object> elements = Elements.of(get(attribute)).values;
    return new HashSet<>(elements).size() < elements.size();
  }

  /**
   * Whether it knows all but id and version, and has the very objects that a provider remembers. An
   * embeddable with a collection never counts, since some providers do not track that.
   */
  boolean hasVeryValuesOf(MappedType type, Map<String, @Nullable Object> loaded) {
    for (MappedAttribute attribute : type.state) {
      Object value = get(attribute);
      if (value == UNLOADED
          || attribute.holdsCollection()
          || value != loaded.getOrDefault(attribute.name, UNLOADED)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a later snapshot has the very same objects throughout. Another object for the same row
   * differs, and so does any value that had to be copied.
   */
  public boolean isIdenticalTo(Snapshot later) {
    return object == later.object
        && areIdentical(Arrays.asList(values), Arrays.asList(later.values));
  }

  private static boolean areIdentical(@Nullable List<?> these, @Nullable List<?> those) {
    if (these == null || those == null || these.size() != those.size()) {
      return these == null && those == null;
    }
    for (int i = 0; i < these.size(); i++) {
      if (!isIdentical(these.get(i), those.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIdentical(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Snapshot a && other instanceof Snapshot b) {
      return a.isIdenticalTo(b);
    } else if (one instanceof Elements a && other instanceof Elements b) {
      return a.container == b.container
          && areIdentical(a.keys, b.keys)
          && areIdentical(a.values, b.values);
    } else if (one instanceof LazyContainer a && other instanceof LazyContainer b) {
      return a.container == b.container;
    }
    return EntityUndo.isIdentical(one, other);
  }

  /** Whether it knows no attribute at all. */
  public boolean isBlank() {
    for (Object value : values) {
      if (value != UNLOADED && !(value instanceof LazyContainer)) {
        return false;
      }
    }
    return true;
  }

  /** This snapshot, with whatever the other one knows in place of its own. */
  public Snapshot overlay(MappedType type, Snapshot other) {
    return map(type, attribute -> other.has(attribute) ? other.get(attribute) : raw(attribute));
  }

  /** This snapshot, with what it does not know taken from a later one. */
  public Snapshot completedBy(MappedType type, Snapshot later) {
    return map(
        type,
        attribute ->
            get(attribute) instanceof Snapshot inner
                    && later.get(attribute) instanceof Snapshot other
                ? inner.completedBy(Objects.requireNonNull(attribute.embedded), other)
                : raw(attribute) != UNLOADED && (has(attribute) || !later.has(attribute))
                    ? raw(attribute)
                    : later.raw(attribute));
  }

  /** Whether the holder has loaded an attribute that this snapshot does not know. */
  public boolean lacksLoaded(UnitMapping mapping, MappedType type, Object holder) {
    for (MappedAttribute attribute : type.state) {
      Object known = get(attribute);
      Object value =
          known == UNLOADED || known instanceof Snapshot
              ? mapping.read(holder, attribute)
              : UNLOADED;
      MappedType embedded = attribute.embeddedType(value);
      if (known instanceof Snapshot inner
          ? value != null && embedded != null && inner.lacksLoaded(mapping, embedded, value)
          : value != UNLOADED) {
        return true;
      }
    }
    return false;
  }

  /** This snapshot without its plural attributes, and without those of its embeddables. */
  public Snapshot withoutCollections(MappedType type) {
    return map(
        type,
        attribute ->
            attribute.plural
                ? UNLOADED
                : get(attribute) instanceof Snapshot inner
                    ? inner.withoutCollections(Objects.requireNonNull(attribute.embedded))
                    : get(attribute));
  }

  /** This snapshot with another value for one attribute. */
  Snapshot with(MappedType type, MappedAttribute changed, @Nullable Object value) {
    return map(type, attribute -> attribute.equals(changed) ? value : raw(attribute));
  }

  /** This snapshot with just some of its attributes. */
  public Snapshot only(MappedType type, Predicate<MappedAttribute> wanted) {
    return map(type, attribute -> wanted.test(attribute) ? raw(attribute) : UNLOADED);
  }

  /**
   * This snapshot with other entities in its associations. Null takes one out. So does {@code
   * UNLOADED} from a collection, while it leaves a single association unknown.
   */
  public Snapshot relinked(
      MappedType type, BiFunction<MappedAttribute, Object, @Nullable Object> replacement) {
    return type.links.isEmpty()
        ? this
        : map(
            type,
            attribute ->
                type.links.contains(attribute) && has(attribute)
                    ? relinked(attribute, get(attribute), replacement)
                    : raw(attribute));
  }

  private static @Nullable Object relinked(
      MappedAttribute attribute,
      @Nullable Object value,
      BiFunction<MappedAttribute, Object, @Nullable Object> replacement) {
    if (value instanceof Elements elements) {
      List<Object> keys = new ArrayList<>(0);
      List<@Nullable Object> kept = new ArrayList<>(elements.values.size());
      boolean same = true;
      for (int i = 0; i < elements.values.size(); i++) {
        Object other = relinked(attribute, elements.values.get(i), replacement);
        same &= other == elements.values.get(i);
        if (elements.values.get(i) == null || (other != null && other != UNLOADED)) {
          kept.add(other);
          if (elements.keys != null) {
            keys.add(elements.keys.get(i));
          }
        }
      }
      return same
          ? value
          : new Elements(elements.container, elements.keys == null ? null : keys, kept);
    } else if (value instanceof Snapshot inner) {
      return inner.relinked(Objects.requireNonNull(attribute.embedded), replacement);
    }
    return value != null && attribute.kind == MappedAttribute.Kind.ENTITY
        ? replacement.apply(attribute, value)
        : value;
  }

  /** Visits each associated entity, with those of embeddables. */
  public void forEachLink(MappedType type, BiConsumer<MappedAttribute, Object> action) {
    for (int i = 0; i < type.links.size(); i++) {
      forEachLink(type.links.get(i), get(type.links.get(i)), action);
    }
  }

  private static void forEachLink(
      MappedAttribute attribute,
      @Nullable Object value,
      BiConsumer<MappedAttribute, Object> action) {
    if (value instanceof Elements elements) {
      for (Object each : elements.values) {
        forEachLink(attribute, each, action);
      }
    } else if (value instanceof Snapshot inner) {
      inner.forEachLink(Objects.requireNonNull(attribute.embedded), action);
    } else if (value != null
        && value != UNLOADED
        && attribute.kind == MappedAttribute.Kind.ENTITY) {
      action.accept(attribute, value);
    }
  }
}
