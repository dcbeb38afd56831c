package dev.composedforms.internal.form;

import dev.composedforms.CircularReferenceException;
import dev.composedforms.Condition;
import dev.composedforms.FormException;
import dev.composedforms.FormObject;
import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Identity;
import dev.composedforms.internal.definition.MemberRules;
import dev.composedforms.internal.definition.Types;
import dev.composedforms.internal.persistence.Store;
import dev.composedforms.internal.persistence.Subject;
import dev.composedforms.internal.validation.Neighbours;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A form's members and theirs as the conditions have them now, each object once. */
final class Tree implements Neighbours {
  static final int DEEPEST = 32;
  private static final int MOST_ADDED_ROWS = 1000;

  /** Where in its form a member is. */
  record Position(@Nullable FormField field, String name, int row) {}

  /** A list with more rows than it may have. None of them is in the tree. */
  record Overflow(FormState form, String list, int most) {}

  final Member root;

  /** All but the root, outer ones first and else as declared. */
  final List<Member> members = new ArrayList<>();

  final List<Overflow> overflows = new ArrayList<>(0);
  private final IdentityHashMap<Object, Member> byObject = new IdentityHashMap<>(4);
  private final Run run;
  private final Set<Object> deleted;
  private boolean outdated;
  private boolean hasRows;

  static Tree read(Run run) {
    Set<Object> deleted = Identity.newSet();
    Tree tree;
    do {
      tree = new Tree(run, deleted);
    } while (tree.outdated);
    if (tree.hasRows) {
      tree.examineRows();
    }
    return tree;
  }

  private Tree(Run run, Set<Object> deleted) {
    this.run = run;
    this.deleted = deleted;
    root = new Member(run.root.form, null, run.root, new Position(null, "", -1), Member.Fate.SAVE);
    root.state = run.root;
    byObject.put(root.object, root);
    readMembers(root, run.root);
    members.removeIf(member -> !member.equals(byObject.get(member.object)));
  }

  private void readMembers(Member outer, FormState form) {
    boolean out = outer.fate == Member.Fate.LEAVE_OUT;
    for (FormField field : form.definition().fields()) {
      MemberRules rules = field.member();
      if (rules != null) {
        addAll(
            outer,
            form.inputs.read(field),
            new Position(field, field.name(), -1),
            rules.maxRows(),
            each ->
                out || !rules.includes(form.form, each)
                    ? Member.Fate.LEAVE_OUT
                    : fate(outer, rules.deletes(form.form, each)));
      }
    }
    List<AddedMembers.Added> added = form.roster().addedEntries();
    List<Position> positions = AddedPositions.of(form, added);
    for (int i = 0; i < added.size(); i++) {
      Condition onlyIf = added.get(i).onlyIf;
      Condition deleteIf = added.get(i).deleteIf;
      addAll(
          outer,
          added.get(i).object,
          positions.get(i),
          MOST_ADDED_ROWS,
          each ->
              out || (onlyIf != null && !onlyIf.getAsBoolean())
                  ? Member.Fate.LEAVE_OUT
                  : fate(outer, deleteIf != null && deleteIf.getAsBoolean()));
    }
    for (Roster.Removed removed :
        out ? List.<Roster.Removed>of() : List.copyOf(form.roster().removed)) {
      add(outer, removed.row(), new Position(null, removed.list(), -1), each -> Member.Fate.DROP);
    }
  }

  private static Member.Fate fate(Member outer, boolean delete) {
    return delete ? Member.Fate.DELETE : outer.isSaved() ? Member.Fate.SAVE : Member.Fate.DROP;
  }

  private void addAll(
      Member outer,
      @Nullable Object value,
      Position position,
      int maxRows,
      Function<Object, Member.Fate> fate) {
    if (value instanceof List<?> list && list.size() > maxRows) {
      if (outer.fate != Member.Fate.LEAVE_OUT) {
        overflows.add(new Overflow(Objects.requireNonNull(outer.state), position.name, maxRows));
      }
    } else if (value instanceof List<?> list) {
      hasRows = true;
      Object[] rows = list.toArray();
      for (int row = 0; row < rows.length; row++) {
        if (rows[row] != null) {
          add(outer, rows[row], new Position(position.field, position.name, row), fate);
        }
      }
    } else if (value != null) {
      add(outer, value, position, fate);
    }
  }

  private void add(
      Member outer, Object held, Position position, Function<Object, Member.Fate> conditions) {
    FormState owner = Objects.requireNonNull(outer.state);
    FormState state = held instanceof FormObject nested ? FormState.of(nested) : null;
    if (state != null && !isOnTheWay(outer, state)) {
      run.join(state, owner); // a condition must see the input that the nested form holds
    }
    Member.Fate fate = conditions.apply(held);
    Store store = state != null || held instanceof Saveable ? null : owner.storage().storeOf(held);
    Object object =
        state != null
            ? state.form
            : store == null || fate == Member.Fate.LEAVE_OUT
                ? owner.storage().unproxy(held)
                : store.real(held);
    if (state != null && fate != Member.Fate.LEAVE_OUT) {
      checkNesting(outer, state);
    }
    fate = deleted.contains(object) ? Member.Fate.DELETE : fate;
    Member known = byObject.get(object);
    if (known != null && known.fate.compareTo(fate) >= 0) {
      return;
    } else if (known != null && known.isSaved()) {
      outdated |= deleted.add(object); // all that was read below it must be read again
      return;
    } else if (known != null && known.parent != null) {
      known.parent.children.remove(known);
    }
    Member member = new Member(object, outer, owner, position, fate);
    member.state = state;
    member.store = store;
    byObject.put(object, member);
    members.add(member);
    outer.children.add(member);
    if (state != null && member.depth <= DEEPEST) {
      readMembers(member, state);
    }
  }

  private static boolean isOnTheWay(Member outer, FormState state) {
    return state.equals(outer.state) || (outer.parent != null && isOnTheWay(outer.parent, state));
  }

  private void checkNesting(Member outer, FormState state) {
    if (isOnTheWay(outer, state)) {
      Deque<String> circle = new ArrayDeque<>(List.of(state.definition().name()));
      for (Member above = outer;
          above != null;
          above = state.equals(above.state) ? null : above.parent) {
        circle.push(Types.name(above.object.getClass()));
      }
      throw new CircularReferenceException(
          "Forms contain each other: "
              + String.join(" > ", circle)
              + ". Make the way back a plain field, not a member.");
    } else if (outer.depth >= DEEPEST) {
      throw new FormException(
          run.root.definition().name()
              + " nests forms more than "
              + DEEPEST
              + " deep. Keep them in a list of rows instead.");
    }
  }

  /** Finds out with one query for each type which rows with assigned ids are stored. */
  private void examineRows() {
    Map<Store, List<Subject>> byStore = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.store != null && member.fate != Member.Fate.LEAVE_OUT) {
        byStore
            .computeIfAbsent(member.store, unused -> new ArrayList<>())
            .add(new Subject(member.object, member.owner.origins));
      }
    }
    byStore.forEach(Store::examine);
  }

  /** The root and the nested forms that are saved, outer ones first. */
  List<Member> savedForms() {
    List<Member> forms = new ArrayList<>(List.of(root));
    for (Member member : members) {
      if (member.state != null && member.isSaved()) {
        forms.add(member);
      }
    }
    return forms;
  }

  @Nullable Member find(Object object) {
    return byObject.get(object instanceof FormObject form ? FormState.of(form).form : object);
  }

  @Override
  public boolean passesOver(Object object) {
    Member member = find(object);
    return member != null && !member.isSaved();
  }

  boolean leavesOut(Object object) {
    Member member = find(object);
    return member != null && member.fate == Member.Fate.LEAVE_OUT;
  }

  @Override
  public boolean isMember(Object object) {
    return find(object) != null;
  }

  @Override
  public Object unproxy(Object object) {
    return object instanceof FormObject ? object : run.root.storage().unproxy(object);
  }
}
