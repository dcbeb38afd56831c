package dev.composedforms.internal.members;

import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.baseline.Cascades;
import dev.composedforms.internal.baseline.TrackedEntity;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.EntityManagerLookup;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a form holds, from one walk: the forms inside it, their members and rows, and the entities
 * that cascades reach from those. It is good until the application's code has run.
 */
public final class FormGraph {

  /** The most forms that may be nested in each other. */
  public static final int DEEPEST = 32;

  /**
   * The entities of one persistence context.
   *
   * @param own whether the form saves with that context, rather than only knows of it
   */
  public record Group(JpaContext context, boolean own, List<TrackedEntity> entities) {}

  /**
   * A member, or a list of them, in a field or else added at run time.
   *
   * @param objects the member alone, or the rows with their nulls
   */
  record Place(
      @Nullable FormField field,
      AddedMembers.@Nullable Added added,
      Object value,
      List<Object> objects) {}

  private record Roots(JpaContext context, boolean own, List<Object> entities) {}

  /** The root first. It also has the forms that were rows, and whose entities a save may delete. */
  public final List<FormState> forms = new ArrayList<>(1);

  private final Map<FormState, List<Place>> places = new HashMap<>(2);
  private final List<Roots> roots = new ArrayList<>(1);
  private final Set<Object> objects = IdentityKey.newSet();
  private final FormState root;
  private final Cascades.Extent extent;
  private Predicate<Object> passedOver = entity -> false;
  private @Nullable List<Group> groups;
  private boolean complete = true;

  /** How many of the forms have been visited. */
  private int visited;

  private FormGraph(FormState root, Cascades.Extent extent) {
    this.root = root;
    this.extent = extent;
    objects.add(root.form());
  }

  public static FormGraph of(FormState root) {
    FormGraph graph = new FormGraph(root, Cascades.Extent.TRACKED);
    graph.forms.add(root);
    return graph.walk();
  }

  /** For a form that has just been loaded: with each kind of cascade, and with all rows. */
  public static FormGraph ofLoaded(FormState root) {
    FormGraph graph = new FormGraph(root, Cascades.Extent.LOADED);
    graph.forms.add(root);
    return graph.walk();
  }

  /** Just what some rows add to a form whose baseline has all the rest. */
  static FormGraph ofRows(FormState root, List<Object> rows) {
    FormGraph graph = new FormGraph(root, Cascades.Extent.TRACKED);
    graph.complete = false;
    graph.passedOver = root.context.tracked()::hasBaseline;
    graph.addAll(root, rows);
    return graph.walk();
  }

  /** One row with its parts, but without the parents and the siblings that cascades lead to. */
  public static FormGraph ofRow(FormState root, Object row) {
    FormGraph graph = new FormGraph(root, Cascades.Extent.WRITTEN);
    Object entity = root.members.entityOf(row);
    JpaContext jpa = root.context.lookup().anyContextOf(entity);
    graph.complete = false;
    graph.passedOver =
        IdentityKey.setOf(jpa == null ? List.of() : jpa.mapping.parents(entity))::contains;
    graph.add(root, row, true);
    for (FormField field : root.definition().allFields()) {
      if (field.rows() && field.type().isInstance(row)) {
        graph.addOwned(root, field, List.of(row));
      }
    }
    return graph.walk();
  }

  private FormGraph walk() {
    for (int depth = 0; depth <= DEEPEST && visited < forms.size(); depth++) {
      for (int end = forms.size(); visited < end; visited++) {
        visit(forms.get(visited));
      }
    }
    return this;
  }

  /** Adds rows that were left out since they are too many. They are to be deleted. */
  void include(FormState form, List<Object> rows) {
    addAll(form, rows);
    walk();
    groups = null;
  }

  private void visit(FormState form) {
    form.baseline.followFields();
    List<Place> own = new ArrayList<>();
    places.put(form, own);
    for (FormField field : form.definition().fields()) {
      Object value = form.fields.read(field);
      if (value != null && field.member() != null) {
        RowCollection list = value instanceof List ? form.rows.of(field) : null;
        own.add(new Place(field, null, value, list == null ? List.of(value) : list.seen()));
      } else if (value != null) {
        (value instanceof List ? LazyValues.rowsOf(value) : List.of(value))
            .forEach(each -> add(form, each, false));
      }
    }
    for (AddedMembers.Added entry : form.members.added().entries()) {
      Object value = Objects.requireNonNull(entry.object);
      own.add(
          new Place(
              null,
              entry,
              value,
              value instanceof List
                  ? Arrays.asList(LazyValues.elementsOf(value))
                  : List.of(value)));
    }
    for (Place place : own) {
      addWithin(place.field, form, place.objects);
    }
    for (Place place : own) {
      if (place.field != null) {
        addOwned(form, place.field, place.objects);
      }
    }
    for (RowCollection list : form.rows.all()) {
      addAll(form, list.removedRows());
      if (list.isMember()) {
        addWithin(list.field(), form, list.formerRows());
        addOwned(form, Objects.requireNonNull(list.field()), list.formerRows());
        addOwned(form, list.field(), list.removedRows());
      }
    }
  }

  /** Adds the rows that {@code Rows} names in some members or rows, and those that they had. */
  private void addOwned(FormState form, FormField field, List<Object> holders) {
    for (Object holder : form.definition().listsIn(field).isEmpty() ? List.of() : holders) {
      for (OwnedRows list :
          holder == null ? List.<OwnedRows>of() : form.fields.owned.in(field, holder)) {
        for (List<Object> rows : List.of(list.rows(), list.formerRows())) {
          addAll(form, rows);
          addOwned(form, list.field, rows);
        }
      }
    }
  }

  /** A list with too many rows is left out, so that refusing it stays cheap. */
  private void addWithin(@Nullable FormField field, FormState form, List<Object> rows) {
    if (field == null || rows.size() <= field.maxRows() || extent == Cascades.Extent.LOADED) {
      addAll(form, rows);
    } else {
      complete = false;
    }
  }

  /** Most rows are entities of one class, so their context is looked up once. */
  private void addAll(FormState form, List<Object> members) {
    Class<?> known = null;
    Roots ofKnown = null;
    for (Object member : members) {
      if (member != null
          && ofKnown != null
          && member.getClass() == known
          && !ofKnown.context.mapping.isUninitialized(member)) {
        ofKnown.entities.add(member);
      } else if (member != null) {
        known = member.getClass();
        ofKnown = add(form, member, true);
      }
    }
  }

  /** Returns the entities that it has joined, if any. */
  private @Nullable Roots add(FormState form, Object object, boolean member) {
    if (object instanceof FormObject nested) {
      FormState inner = FormState.of(nested);
      if (objects.add(inner.form())) {
        inner.context.nestIn(form.context);
        forms.add(inner);
      }
      return null;
    }
    EntityManagerLookup lookup = form.context.lookup();
    boolean saveable = object instanceof Saveable;
    JpaContext own = saveable ? null : lookup.contextOf(object);
    JpaContext context = saveable || own != null ? own : lookup.anyContextOf(object);
    if (context != null && member && !context.mapping.isUninitialized(object)) {
      Roots joined = rootsOf(context, own != null);
      joined.entities.add(object);
      return joined;
    }
    objects.add(context == null ? object : context.mapping.unproxy(object));
    return null;
  }

  /** Each nested form may have an entity manager of its own for the one persistence context. */
  @SuppressWarnings("ReferenceEquality")
  private Roots rootsOf(JpaContext context, boolean own) {
    for (Roots known : roots) {
      if (known.own == own
          && known.context.mapping == context.mapping
          && (known.context.em == context.em
              || (known.context.transactionScoped && context.transactionScoped))) {
        return known;
      }
    }
    roots.add(new Roots(context, own, new ArrayList<>()));
    return roots.get(roots.size() - 1);
  }

  /** The members of one of the forms, as declared and then as added. */
  List<Place> placesOf(FormState form) {
    return places.getOrDefault(form, List.of());
  }

  /** The entities, with all that their cascades reach now or did at the baseline. */
  public List<Group> groups() {
    if (groups == null) {
      groups = new ArrayList<>(roots.size());
      for (Roots each : roots) {
        groups.add(
            new Group(
                each.context,
                each.own,
                Cascades.reach(
                    root.context.tracked(), each.context, each.entities, extent, passedOver)));
      }
    }
    return groups;
  }

  /** For a baseline that has come to name more entities. */
  void followCascadesAgain() {
    groups = null;
  }

  /** About how many forms, members and rows it has. */
  int size() {
    int size = objects.size();
    for (Roots each : roots) {
      size += each.entities.size();
    }
    return size;
  }

  /** Whether it has all that the root holds. */
  boolean isComplete() {
    return complete;
  }

  /** All objects that the forms hold or reach. */
  Set<Object> objects() {
    groups().forEach(group -> group.entities.forEach(entry -> objects.add(entry.entity)));
    return objects;
  }

  /**
   * The first of a form and those inside it that passes the test, outer ones first. It reads no
   * list of entities, and stops as soon as it can.
   *
   * @param nest whether to tie each form to its outer one
   */
  static @Nullable FormState findForm(FormState root, boolean nest, Predicate<FormState> test) {
    if (test.test(root)) {
      return root;
    } else if (!root.members.mayIncludeForms()) {
      return null;
    }
    List<FormState> forms = new ArrayList<>(List.of(root));
    Set<FormState> seen = new HashSet<>(forms);
    for (int depth = 0, next = 0; depth < DEEPEST && next < forms.size(); depth++) {
      for (int end = forms.size(); next < end; next++) {
        FormState outer = forms.get(next);
        Predicate<Object> passes =
            object -> {
              FormState inner = object instanceof FormObject nested ? FormState.of(nested) : null;
              if (inner == null || !seen.add(inner)) {
                return false;
              } else if (nest) {
                inner.context.nestIn(outer.context);
              }
              forms.add(inner);
              return test.test(inner);
            };
        if (outer.members.find(FormField::mayHoldForms, passes) != null) {
          return forms.get(forms.size() - 1);
        }
      }
    }
    return null;
  }

  /** A form and all that it holds now, outer ones first. */
  static List<FormState> formsOf(FormState root, boolean nest) {
    List<FormState> all = new ArrayList<>(1);
    findForm(root, nest, form -> !all.add(form));
    return all;
  }
}
