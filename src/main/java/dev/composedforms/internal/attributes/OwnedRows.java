package dev.composedforms.internal.attributes;

import dev.composedforms.FormException;
import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.ConditionMethod;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.RowsMapping;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Property;
import dev.composedforms.internal.reflection.Reflection;
import dev.composedforms.internal.reflection.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one entity's own collection, as the form shows them. They follow what the application
 * does to that collection, and it follows them, unless JPA would store that unasked. No list of
 * rows is changed once it is here, so they can be handed out and shared.
 */
public final class OwnedRows implements EditableRows {

  public final FormField field;

  /** The entity, behind any proxy. */
  public final Object parent;

  private final OwnedLists lists;
  private final FormContext context;
  private final RowsMapping mapping;
  private final ParentCollection collection;
  final RowNumbers numbers;

  List<Object> shown = List.of();

  /** The collection when it was last read or written; null until it could be read. */
  @Nullable List<Object> ownAsSeen;

  RowsStart start = RowsStart.NONE;

  /** The stored entities that were taken out. One that is shown again does not count. */
  List<Object> removed = List.of();

  /** The rows that were moved by name, which tells one half of a swap from the other. */
  List<Object> moved = List.of();

  /** Whether the collection has yet to get the rows as they are shown. */
  boolean held;

  /** While the form is validated or saved: the rows that {@code deleteIf} keeps from the entity. */
  private List<Object> withheld = List.of();

  /** Where a row that comes back belongs. */
  private List<Object> places = List.of();

  private int writes;

  OwnedRows(OwnedLists lists, FormField field, Object parent) {
    this.lists = lists;
    this.field = field;
    this.parent = parent;
    context = lists.context;
    mapping = Objects.requireNonNull(field.mapping());
    collection = new ParentCollection(context, mapping, parent);
    numbers = new RowNumbers(context, mapping.position(), lists::mayChange);
  }

  @Override
  public String name() {
    return field.name();
  }

  @Override
  public @Nullable ConditionMethod writableIf() {
    return Objects.requireNonNull(field.member()).writableIf();
  }

  /** The rows. There are none if the collection is lazy, and can no longer be loaded. */
  public List<Object> rows() {
    synchronized (lists) {
      if (context.hidesInput() && ownAsSeen != null) {
        return start.rows(); // the collection has its baseline for a moment, which is no edit
      }
      if (ownAsSeen != null && collection.holds(ownAsSeen)) {
        return shown;
      }
      List<Object> own = collection.elements();
      if (own != null && ownAsSeen == null) {
        show(inFirstOrder(own));
        start = RowsStart.of(shown, field, context.definition);
      } else if (own != null) {
        follow(RowOrder.distinct(Objects.requireNonNull(ownAsSeen)), RowOrder.distinct(own));
      }
      ownAsSeen = own != null ? own : ownAsSeen;
      return shown;
    }
  }

  /** The same, but a collection that cannot be loaded does not pass for an empty one. */
  public List<Object> loadedRows() {
    List<Object> rows = rows();
    if (ownAsSeen == null) {
      throw new FormException(
          "%s has @Rows for '%s', but the %s is detached and has not loaded them. Find it inside load(), which fetches the rows."
              .formatted(context.definition.name(), field.name(), Types.name(parent.getClass())));
    }
    return rows;
  }

  /** A set that has no order of its own goes by the ids, so that each reading shows it alike. */
  @SuppressWarnings("unchecked")
  private List<Object> inFirstOrder(List<Object> own) {
    List<Object> rows = RowOrder.distinct(own);
    if (!mapping.embeddables() && collection.isShuffled()) {
      rows.sort(
          Comparator.comparing(
              row ->
                  context.lookup().id(row) instanceof Comparable<?> id
                      ? (Comparable<Object>) id
                      : null,
              Comparator.nullsLast(Comparator.naturalOrder())));
    }
    if (numbers.exist()) {
      rows.sort(Comparator.comparingLong(numbers::rank));
    }
    return rows;
  }

  private void follow(List<Object> before, List<Object> now) {
    List<Object> rows =
        RowOrder.with(
            RowOrder.without(shown, RowOrder.without(before, now)),
            RowOrder.without(now, before),
            places);
    boolean takesOrder =
        !collection.isSet() && (RowOrder.agree(shown, before) || !RowOrder.agree(before, now));
    if (!shown.isEmpty()) {
      places = RowOrder.with(shown, places, places);
    }
    show(takesOrder ? RowOrder.following(rows, now) : rows);
  }

  void show(List<Object> rows) {
    shown = Collections.unmodifiableList(rows);
    lists.noteRows(rows, this);
  }

  public RowsStart start() {
    rows();
    return start;
  }

  /** The rows of its start and the removed ones, as far as they are not shown. */
  public List<Object> formerRows() {
    List<Object> rows = rows();
    return removed.isEmpty() && Containers.isIdentical(rows, start.rows())
        ? List.of()
        : RowOrder.without(RowOrder.with(start.rows(), removed, List.of()), rows);
  }

  /** A row that the application takes out goes too, if it is sure to have no other parent. */
  @Override
  public List<Object> removedRows() {
    List<Object> former = formerRows();
    if (former.isEmpty()) {
      return former;
    }
    Set<Object> byForm = IdentityKey.setOf(removed);
    return former.stream()
        .filter(row -> byForm.contains(row) || collection.isLastParentOf(row))
        .toList();
  }

  public List<Object> movedRows() {
    return moved;
  }

  public boolean storesOrder() {
    return numbers.exist() || collection.hasOrderColumn();
  }

  /** Whether it has other rows than at its start, or another order that would be stored. */
  public boolean differsFromStart() {
    List<Object> rows = rows();
    return !formerRows().isEmpty()
        || rows.size() != start.rows().size()
        || (storesOrder() && !Containers.isIdentical(rows, start.rows()));
  }

  @Override
  public Object addNewRow() {
    List<Object> before = loadedRows();
    Object row = make();
    collection.adopt(row);
    synchronized (lists) {
      List<Object> rows = GrownList.of(before, row);
      int last = before.size() - 1;
      if (rows().size() != before.size()) { // the row has added itself
        if (!lists.mayChange(parent)) {
          collection.write(RowOrder.without(RowOrder.distinct(elements()), List.of(row)), true);
          ownAsSeen = elements();
        }
        change(rows);
      } else if (!held
          && (last < 0 || !numbers.exist() || numbers.former.containsKey(before.get(last)))
          && lists.mayChange(parent)
          && appended(rows)) {
        shown = rows;
        lists.noteRows(List.of(row), this);
      } else {
        change(rows);
      }
    }
    return row;
  }

  /** The short way, which keeps the adding of many rows from looking at each of them each time. */
  private boolean appended(List<Object> rows) {
    numbers.write(rows, rows.size() - 1);
    boolean done = collection.append(rows.get(rows.size() - 1));
    collection.copyTo(Objects.requireNonNull(ownAsSeen));
    return done;
  }

  private List<Object> elements() {
    return Objects.requireNonNull(collection.elements());
  }

  private Object make() {
    Method factory = Objects.requireNonNull(field.member()).newRow();
    if (factory == null) {
      return Reflection.create(field.type());
    }
    Object row =
        factory.getParameterCount() == 0
            ? Reflection.call(factory, context.form)
            : Reflection.call(factory, context.form, parent);
    if (row == null) {
      throw new FormException(Reflection.place(factory) + " returned null. Have it make a row.");
    }
    return row;
  }

  @Override
  public void arrange(List<Object> wanted) {
    synchronized (lists) {
      List<Object> rows = loadedRows();
      if (!Containers.isIdentical(rows, wanted)) {
        List<Object> leaving = RowOrder.without(rows, wanted);
        leaving.removeIf(row -> mapping.embeddables() || !context.isStored(row));
        removed = RowOrder.with(RowOrder.without(removed, wanted), leaving, List.of());
        change(new ArrayList<>(wanted));
      }
    }
  }

  public void move(Object row, int by) {
    if (!storesOrder()) {
      throw new FormException(
          "%s cannot move a row of '%s', since nothing would store the order. Name a number property in @Rows(position = ...), or give the list an @OrderColumn."
              .formatted(context.definition.name(), field.name()));
    }
    arrange(RowOrder.moved(rows(), row, by));
    moved = RowOrder.with(moved, List.of(row), List.of());
  }

  /** Shows a row that was removed where it was. It can be repeated. */
  public void putBack(Object entity) {
    synchronized (lists) {
      List<Object> rows =
          formerRows().stream().filter(row -> context.lookup().unproxy(row) == entity).toList();
      if (!rows.isEmpty()) {
        arrange(RowOrder.with(shown, rows, start.rows()));
      }
    }
  }

  private void change(List<Object> rows) {
    show(rows);
    held = true;
    write();
  }

  /** Gives the entity the rows, and those their numbers, if it may be changed now. */
  private void write() {
    if (ownAsSeen != null && lists.mayChange(parent)) {
      List<Object> kept = RowOrder.without(shown, withheld);
      number(kept);
      collection.write(kept, lists.isManaged(parent));
      ownAsSeen = elements();
      held = false;
    }
  }

  private void number(List<Object> kept) {
    if (!numbers.exist()) {
      return;
    }
    numbers.restore(RowOrder.without(start.rows(), kept));
    if (Containers.isIdentical(kept, start.rows())
        && context.isStored(parent)
        && (mapping.embeddables() || kept.stream().allMatch(context::isStored))) {
      numbers.restore(kept);
    } else {
      numbers.write(kept, 0);
    }
  }

  /** Input may have changed where a set files the row, or which rows are equal. */
  void noteInput(Object row) {
    synchronized (lists) {
      if (collection.isSet() && !lists.isManaged(parent)) {
        int size = rows().size() - withheld.size();
        if (!collection.finds(row, size)) {
          write();
        }
      }
    }
  }

  /** Returns what files the present rows in a set anew, once their input has been taken back. */
  Runnable refiling() {
    if (!collection.isSet() || lists.isManaged(parent)) {
      return () -> {};
    }
    List<Object> rows = rows();
    return () -> {
      synchronized (lists) {
        change(rows);
      }
    };
  }

  /**
   * Gives the entity just the rows that a save would store, each with its reference and its number.
   *
   * @param deleted the rows that are to go although they are shown
   * @return the rows that a set cannot hold, since they are equal to others
   */
  public List<Object> settle(List<Object> deleted) {
    synchronized (lists) {
      List<Object> kept = RowOrder.without(rows(), deleted);
      for (Object row : mapping.reference() == null ? List.of() : kept) {
        if (!start.has(row) || !context.isStored(row)) {
          if (!collection.isParentOf(row) && lists.mayChange(row)) {
            collection.adopt(row);
          }
        }
      }
      withheld = deleted;
      write();
      return collection.repeated(kept, row -> isUnedited(row, name -> !numbers.areIn(name)));
    }
  }

  /** Whether a row was there at the start, with the same values in the properties that pass. */
  public boolean isUnedited(Object row, Predicate<String> properties) {
    if (!mapping.embeddables()) {
      return context.isUnedited(row, properties);
    }
    return start.has(row)
        && context.definition.delegatedTo(field).stream()
            .filter(attribute -> properties.test(FormPath.head(attribute.propertyName())))
            .allMatch(
                attribute ->
                    context.sameValue(
                        start.valuesOf(row).get(attribute.name()),
                        AttributeValues.property(attribute).get(row)));
  }

  /** A validation begins. Returns what ends it, once the managed entities have been put back. */
  Runnable lend() {
    List<Object> shownBefore = rows();
    List<Object> removedBefore = removed;
    List<Object> ownBefore = ownAsSeen == null ? null : new ArrayList<>(ownAsSeen);
    boolean heldBefore = held;
    boolean managed = lists.isManaged(parent);
    int writesBefore = writes;
    if (held) {
      write();
    }
    return () -> {
      boolean lacksRows = !withheld.isEmpty();
      if (managed && writes == writesBefore) {
        shown = shownBefore;
        removed = removedBefore;
        ownAsSeen = ownBefore;
        held = heldBefore;
      }
      rows();
      withheld = List.of();
      if (lacksRows && !managed) {
        write();
      }
    };
  }

  /** The save goes ahead with the rows as they were settled. */
  public void passOn() {
    synchronized (lists) {
      show(RowOrder.without(rows(), withheld));
      withheld = List.of();
      removed = List.of();
      writes++;
    }
  }

  /** Returns what a rollback has to add, once the entities are again as they are now. */
  Runnable undoPoint() {
    List<Object> shownBefore = rows();
    List<Object> removedBefore = removed;
    List<Object> withheldBefore = withheld;
    IdentityHashMap<Object, @Nullable Object> former = new IdentityHashMap<>(numbers.former);
    return () -> {
      numbers.former.putAll(former); // the rows have their new numbers again
      places = shownBefore;
      List<Object> rows = rows();
      withheld = List.of();
      List<Object> back = RowOrder.without(withheldBefore, removed);
      removed = RowOrder.with(removedBefore, removed, List.of());
      if (!back.isEmpty()) {
        change(RowOrder.with(rows, back, shownBefore));
      }
    };
  }

  /** Makes the rows as they are now its start. Returns what takes that back. */
  Runnable startAnew() {
    List<Object> rows = rows();
    RowsStart before = start;
    List<Object> movedBefore = moved;
    IdentityHashMap<Object, @Nullable Object> former = new IdentityHashMap<>(numbers.former);
    start = RowsStart.of(rows, field, context.definition);
    moved = List.of();
    numbers.former.clear();
    return () -> {
      start = before;
      moved = movedBefore;
      numbers.former.putAll(former);
    };
  }

  /** Shows the rows of its start again. */
  public void restoreStart() {
    synchronized (lists) {
      boolean differs = !Containers.isIdentical(rows(), start.rows());
      removed = List.of();
      moved = List.of();
      if (differs) {
        change(start.rows());
      }
    }
  }

  /**
   * A row's changes were discarded. It keeps its place, and an embeddable has yet to get its
   * values.
   */
  public void restoreValues(Object row) {
    synchronized (lists) {
      Map<String, @Nullable Object> values = start().valuesOf(row);
      for (Attribute attribute :
          values.isEmpty() ? List.<Attribute>of() : context.definition.delegatedTo(field)) {
        Property property = AttributeValues.property(attribute);
        Object old = values.get(attribute.name());
        if (property.writable() && !context.sameValue(old, property.get(row))) {
          property.set(row, old);
        }
      }
      write();
    }
  }

  /** The entity has been given its baseline: it shows just what that has. */
  public void realign() {
    synchronized (lists) {
      ownAsSeen = collection.elements();
      if (ownAsSeen != null) {
        List<Object> rows = inFirstOrder(ownAsSeen);
        show(collection.hasOrderColumn() ? rows : RowOrder.byPlaces(rows, start.rows()));
        held = false;
      }
    }
  }

  /**
   * The entities are about to get what a rival has stored. Returns what then makes that a part of
   * the start, and keeps the form's own arrangement on top.
   */
  public Runnable beforeReload(Predicate<Object> gone) {
    List<Object> mine = rows();
    boolean ownOrder = !RowOrder.agree(mine, start.rows());
    List<Object> added = RowOrder.without(mine, start.rows());
    int end = mine.size();
    while (end > 0 && !start.has(mine.get(end - 1))) {
      end--;
    }
    // A row that was added at the end comes after the rival's. Any other keeps its place.
    List<Object> inserted = RowOrder.among(mine.subList(0, end), added);
    RowsStart values = RowsStart.of(mine, field, context.definition);
    numbers.restore(start.rows());
    return () -> {
      List<Object> now = new ArrayList<>(rows());
      now.removeIf(gone);
      removed = removed.stream().filter(gone.negate()).toList();
      now = RowOrder.without(now, removed);
      List<Object> stored =
          RowOrder.with(
              RowOrder.without(start.rows(), RowOrder.without(mine, now)),
              RowOrder.without(now, mine),
              List.of());
      stored.removeIf(gone);
      if (numbers.exist()) {
        stored.sort(Comparator.comparingLong(numbers::rank));
        now =
            ownOrder
                ? RowOrder.following(now, mine)
                : RowOrder.with(
                    RowOrder.byPlaces(RowOrder.without(now, inserted), stored),
                    RowOrder.among(now, inserted),
                    mine);
      } else if (!ownOrder) {
        stored = RowOrder.following(stored, RowOrder.without(now, added));
      }
      start = start.rebased(values, RowsStart.of(stored, field, context.definition), context);
      change(now);
    };
  }

  /** Puts a loaded entity in the place of a reference to it. */
  void substitute(Object reference, Object loaded) {
    synchronized (lists) {
      change(rows().stream().map(row -> row == reference ? loaded : row).toList());
    }
  }
}
