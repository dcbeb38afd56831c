package dev.composedforms.internal.members;

import dev.composedforms.CircularReferenceException;
import dev.composedforms.Condition;
import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.constraints.MemberBoundary;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.MemberRules;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.mapping.SetAsList;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A form's members and theirs as the conditions have them now, each object once. */
public final class MemberTree implements MemberBoundary {

  private static final int MOST_ADDED_ROWS = 1000;

  /** A list with more rows than it may have. None of them is in the tree. */
  public record Overflow(FormState form, String list, int most) {
    /** The error, as a form words it. */
    public PlacedError error(FormState in) {
      return in.errors.wording().coded(list, "TooManyRows", most);
    }

    public void report(FormState in) {
      in.errors.put(error(in));
    }
  }

  public final MemberNode root;

  /** All but the root, outer ones first and else as declared. */
  public final List<MemberNode> members = new ArrayList<>();

  /** Those of them that save themselves. */
  public final List<MemberNode> saveables = new ArrayList<>(0);

  /** The persistence contexts of those that are entities. */
  public final Set<JpaContext> contexts = new LinkedHashSet<>(2);

  public final List<Overflow> overflows = new ArrayList<>(0);
  public final OwnedMembers owned = new OwnedMembers(this);
  private final IdentityHashMap<Object, MemberNode> byObject;
  private final FormRun open;
  private final FormGraph graph;
  private final Set<Object> deleted;
  private boolean outdated;
  private boolean hasRows;
  private boolean hasNestedForms;
  private boolean savesAll = true;

  static MemberTree read(FormRun open, FormGraph graph) {
    Set<Object> deleted = IdentityKey.newSet();
    MemberTree tree;
    do {
      tree = new MemberTree(open, graph, deleted);
    } while (tree.outdated);
    if (tree.hasRows || tree.owned.exist()) {
      tree.examineRows();
    }
    return tree;
  }

  private MemberTree(FormRun open, FormGraph graph, Set<Object> deleted) {
    this.graph = graph;
    this.open = open;
    this.deleted = deleted;
    byObject = new IdentityHashMap<>(graph.size());
    root =
        new MemberNode(
            open.root.form(), null, new MemberNode.Slot(null, "", -1), MemberNode.Fate.SAVE, null);
    byObject.put(root.object, root);
    readMembers(root, open.root);
    owned.read();
    members.removeIf(member -> member.replaced);
    members.forEach(this::sortIn);
  }

  private void sortIn(MemberNode member) {
    savesAll &= member.isSaved();
    if (member.context != null) {
      contexts.add(member.context);
    }
    if (member.object instanceof Saveable) {
      saveables.add(member);
    }
  }

  private void readMembers(MemberNode outer, FormState form) {
    boolean out = outer.fate == MemberNode.Fate.LEAVE_OUT;
    List<FormGraph.Place> places = graph.placesOf(form);
    List<Object> added = new ArrayList<>(0);
    for (FormGraph.Place place : places) {
      if (place.field() == null) {
        added.add(place.value());
      }
    }
    Iterator<MemberNode.Slot> addedNames = AddedMemberNames.of(form, added).iterator();
    for (FormGraph.Place place : places) {
      FormField field = place.field();
      if (field != null) {
        MemberRules rules = Objects.requireNonNull(field.member());
        addAll(
            outer,
            place,
            new MemberNode.Slot(field, field.name(), -1),
            rules.maxRows(),
            rules.delete(),
            each ->
                out || !rules.includes(form.form(), each)
                    ? MemberNode.Fate.LEAVE_OUT
                    : fate(outer, () -> rules.deletes(form.form(), each)));
      } else {
        Condition onlyIf = Objects.requireNonNull(place.added()).onlyIf;
        Condition deleteIf = place.added().deleteIf;
        addAll(
            outer,
            place,
            addedNames.next(),
            MOST_ADDED_ROWS,
            false,
            each ->
                out || (onlyIf != null && !onlyIf.getAsBoolean())
                    ? MemberNode.Fate.LEAVE_OUT
                    : fate(outer, () -> deleteIf != null && deleteIf.getAsBoolean()));
      }
    }
    for (RowCollection list : out ? List.<RowCollection>of() : form.rows.all()) {
      for (RowCollection.Removal removal : List.copyOf(list.removals())) {
        MemberNode row =
            add(
                outer,
                removal.row(),
                new MemberNode.Slot(null, list.name(), -1),
                each -> MemberNode.Fate.DROP);
        if (row != null) {
          row.removedFromEarlierRead =
              removal.record() != null && removal.record() != form.rows.record;
        }
      }
    }
  }

  private MemberNode.Fate fate(MemberNode outer, BooleanSupplier delete) {
    return (outer.parent == null && open.deletesAllMembers()) || delete.getAsBoolean()
        ? MemberNode.Fate.DELETE
        : outer.isSaved() ? MemberNode.Fate.SAVE : MemberNode.Fate.DROP;
  }

  private void addAll(
      MemberNode outer,
      FormGraph.Place place,
      MemberNode.Slot position,
      int maxRows,
      boolean alwaysDeleted,
      Function<Object, MemberNode.Fate> fate) {
    // A list that can no longer be loaded throws here, and does not pass for an empty one.
    boolean tooMany = place.value() instanceof List<?> list && list.size() > maxRows;
    FormState form = Objects.requireNonNull(outer.state);
    if (tooMany && outer.fate == MemberNode.Fate.LEAVE_OUT) {
      return;
    } else if (tooMany && fate(outer, () -> alwaysDeleted) == MemberNode.Fate.SAVE) {
      overflows.add(new Overflow(form, position.name(), maxRows));
    } else if (place.value() instanceof List) {
      if (tooMany) {
        graph.include(form, place.objects());
      }
      hasRows = true;
      List<Object> rows = place.objects();
      for (int row = 0; row < rows.size(); row++) {
        if (rows.get(row) != null) {
          add(
              outer,
              rows.get(row),
              new MemberNode.Slot(position.field(), position.name(), row),
              fate);
        }
      }
    } else {
      add(outer, place.value(), position, fate);
    }
  }

  /** Returns the new node; null if the object has one already. */
  @Nullable MemberNode add(
      MemberNode outer,
      Object held,
      MemberNode.Slot position,
      Function<Object, MemberNode.Fate> conditions) {
    FormState owner = Objects.requireNonNull(outer.state);
    FormState state = held instanceof FormObject nested ? FormState.of(nested) : null;
    if (state != null && !isOnTheWay(outer, state)) {
      open.join(state, owner); // a condition must see the input that the nested form holds
    }
    MemberNode.Fate fate = conditions.apply(held);
    JpaContext context =
        state != null || held instanceof Saveable ? null : owner.context.lookup().contextOf(held);
    Object object =
        state != null
            ? state.form()
            : context == null || fate == MemberNode.Fate.LEAVE_OUT
                ? owner.context.lookup().unproxy(held)
                : context.real(held);
    if (state != null && fate != MemberNode.Fate.LEAVE_OUT) {
      checkNesting(outer, state);
    }
    fate = deleted.contains(object) ? MemberNode.Fate.DELETE : fate;
    MemberNode known = byObject.get(object);
    if (known != null && known.fate.compareTo(fate) >= 0) {
      return null;
    } else if (known != null && known.isSaved()) {
      outdated |= deleted.add(object); // all that was read below it must be read again
      return null;
    } else if (known != null && known.parent != null) {
      known.parent.children.remove(known);
      known.replaced = true;
    }
    MemberNode member = new MemberNode(object, outer, position, fate, context);
    byObject.put(object, member);
    members.add(member);
    outer.children.add(member);
    hasNestedForms |= state != null;

    if (state != null && member.depth <= FormGraph.DEEPEST) {
      readMembers(member, state);
    }
    return member;
  }

  private static boolean isOnTheWay(MemberNode outer, FormState state) {
    return state.equals(outer.state) || (outer.parent != null && isOnTheWay(outer.parent, state));
  }

  private void checkNesting(MemberNode outer, FormState state) {
    if (isOnTheWay(outer, state)) {
      Deque<String> circle = new ArrayDeque<>(List.of(state.definition().name()));
      for (MemberNode above = outer;
          above != null;
          above = state.equals(above.state) ? null : above.parent) {
        circle.push(Types.name(above.object.getClass()));
      }
      throw new CircularReferenceException(
          "Forms contain each other: "
              + String.join(" > ", circle)
              + ". Make the way back a plain field, not a member.");
    } else if (outer.depth >= FormGraph.DEEPEST) {
      throw new FormException(
          open.root.definition().name()
              + " nests forms more than "
              + FormGraph.DEEPEST
              + " deep. Keep them in a list of rows instead.");
    }
  }

  /** Finds out with one query for each type which rows with assigned ids are stored. */
  private void examineRows() {
    Map<JpaContext, List<Object>> byContext = new LinkedHashMap<>();
    for (MemberNode member : members) {
      if (member.context != null && member.fate != MemberNode.Fate.LEAVE_OUT) {
        byContext.computeIfAbsent(member.context, unused -> new ArrayList<>()).add(member.object);
      }
    }
    byContext.forEach((context, entities) -> open.root.context.tracked().settle(context, entities));
  }

  /** The root and all nested forms, outer ones first. */
  List<MemberNode> forms() {
    List<MemberNode> forms = new ArrayList<>(1);
    forms.add(root);
    for (MemberNode member : hasNestedForms ? members : List.<MemberNode>of()) {
      if (member.state != null) {
        forms.add(member);
      }
    }
    return forms;
  }

  /** Those of them that are saved. */
  public List<MemberNode> savedForms() {
    List<MemberNode> forms = forms();
    forms.removeIf(form -> !form.isSaved());
    return forms;
  }

  /** Whether no member is left out or deleted. */
  public boolean savesAll() {
    return savesAll;
  }

  /** The lists of the saved forms that are collections of saved entities. */
  public Map<RowCollection, UnitMapping.Link> collectionsOfEntities() {
    IdentityHashMap<@Nullable Object, UnitMapping.Link> links = new IdentityHashMap<>();
    for (MemberNode member : members) {
      if (member.context != null
          && member.isSaved()
          && member.context.mapping.typeOf(member.object).hasCollections) {
        for (UnitMapping.Link link : member.context.mapping.links(member.object)) {
          if (link.attribute().plural) {
            links.put(link.value(), link);
          }
        }
      }
    }
    Map<RowCollection, UnitMapping.Link> lists = new HashMap<>(0);
    for (MemberNode form : links.isEmpty() ? List.<MemberNode>of() : savedForms()) {
      for (RowCollection list : Objects.requireNonNull(form.state).rows.all()) {
        lists.computeIfAbsent(list, unused -> links.get(SetAsList.unwrap(list.value())));
      }
    }
    return lists;
  }

  /** Puts the removed row that an entity is, or goes along with, back in its list. */
  public void putBack(Object entity) {
    MemberNode row = find(entity);
    while (row != null && row.list != null && row.fate == MemberNode.Fate.DROP) {
      row.list.putBack(row.object);
      row = find(row.list.parent);
    }
    while (row != null && row.parent != null && row.parent.fate == MemberNode.Fate.DROP) {
      row = row.parent;
    }
    if (row != null && row.fate == MemberNode.Fate.DROP) {
      row.owner
          .rows
          .named(row.name)
          .putBack(
              row.object,
              each -> each instanceof FormObject form ? FormState.of(form).form() : unproxy(each));
    }
  }

  public @Nullable MemberNode find(Object object) {
    return byObject.get(object instanceof FormObject form ? FormState.of(form).form() : object);
  }

  @Override
  public boolean passesOver(Object object) {
    MemberNode member = find(object);
    return member != null && !member.isSaved();
  }

  public boolean leavesOut(Object object) {
    MemberNode member = find(object);
    return member != null && member.fate == MemberNode.Fate.LEAVE_OUT;
  }

  @Override
  public boolean isMember(Object object) {
    return find(object) != null;
  }

  @Override
  public Object unproxy(Object object) {
    return object instanceof FormObject ? object : open.root.context.lookup().unproxy(object);
  }
}
