package dev.composedforms.internal.attributes;

import dev.composedforms.internal.context.FormContext;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.managed.InputHolding;
import dev.composedforms.internal.managed.LentInput;
import dev.composedforms.internal.reflection.FormPath;
import dev.composedforms.internal.reflection.IdentityKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All collections that a form's {@code Rows} name, each in one entity, at every level. */
public final class OwnedLists {

  /** One of them, where the form shows it: {@code lines[2].splits}. */
  public record Shown(FormPath path, OwnedRows list) {}

  private record Key(int field, IdentityKey parent) {}

  final FormContext context;
  private final FormFields fields;
  private final Map<Key, OwnedRows> known = new LinkedHashMap<>(0);
  private IdentityHashMap<Object, OwnedRows> byRow = new IdentityHashMap<>(0);

  /** The validation or save that the form is in. */
  private @Nullable LentInput lent;

  /** Whether a save has gone ahead, so that all entities may be changed. */
  private boolean unguarded;

  /** Whether a rollback is being undone. It has detached all entities, and no context is open. */
  private boolean rollingBack;

  OwnedLists(FormContext context, FormFields fields) {
    this.context = context;
    this.fields = fields;
  }

  /** The list that a field names in that object; null for a reference that can no longer load. */
  public @Nullable OwnedRows of(FormField field, Object holder) {
    JpaContext jpa = context.lookup().anyContextOf(holder);
    Object parent = holder;
    if (jpa != null) {
      FormField in = Objects.requireNonNull(field.mapping()).holder();
      boolean dead = jpa.mapping.isUninitialized(holder) && !jpa.manages(holder);
      if (dead && in.rows()) {
        return null;
      }
      parent = jpa.real(holder);
      if (dead) {
        fields.substitute(in, parent);
      }
    }
    return ofEntity(field, parent);
  }

  synchronized OwnedRows ofEntity(FormField field, Object parent) {
    return known.computeIfAbsent(
        new Key(field.index(), new IdentityKey(parent)),
        unused -> new OwnedRows(this, field, parent));
  }

  /** The list that a property of an entity is; null if the form knows of none. */
  synchronized @Nullable OwnedRows find(PropertyRef place) {
    return context.definition.ownedLists().stream()
        .filter(field -> field.key().equals(place.property()))
        .map(field -> known.get(new Key(field.index(), new IdentityKey(place.bean()))))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The lists of one member or row. */
  public List<OwnedRows> in(FormField field, Object holder) {
    if (context.definition.listsIn(field).isEmpty()) {
      return List.of();
    }
    List<OwnedRows> lists = new ArrayList<>(1);
    for (FormField inner : context.definition.listsIn(field)) {
      OwnedRows list = of(inner, holder);
      if (list != null) {
        lists.add(list);
      }
    }
    return lists;
  }

  /** The lists that the form shows, each ahead of those in its rows. */
  public List<Shown> shown() {
    if (context.definition.ownedLists().isEmpty()) {
      return List.of();
    }
    List<Shown> all = new ArrayList<>();
    for (FormField field : context.definition.fields()) {
      Object value = context.definition.listsIn(field).isEmpty() ? null : fields.read(field);
      if (field.rows()) {
        addRows(field, FormPath.of(field.name()), Arrays.asList(LazyValues.elementsOf(value)), all);
      } else if (value != null) {
        add(field, FormPath.ROOT, value, all);
      }
    }
    return all;
  }

  private void addRows(FormField field, FormPath path, List<Object> rows, List<Shown> all) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) != null) {
        add(field, path.row(i), rows.get(i), all);
      }
    }
  }

  private void add(FormField field, FormPath at, Object holder, List<Shown> all) {
    for (OwnedRows list : in(field, holder)) {
      FormPath path = at.attribute(list.field.key());
      all.add(new Shown(path, list));
      if (!context.definition.listsIn(list.field).isEmpty()) {
        addRows(list.field, path, list.rows(), all);
      }
    }
  }

  /** The rows of one level, of all its parents. */
  List<Object> rowsOf(FormField field) {
    FormField in = Objects.requireNonNull(field.mapping()).holder();
    Object value = fields.read(in);
    List<Object> rows = new ArrayList<>();
    for (Object holder : in.rows() ? LazyValues.elementsOf(value) : new Object[] {value}) {
      OwnedRows list = holder == null ? null : of(field, holder);
      if (list != null) {
        rows.addAll(list.rows());
      }
    }
    return rows;
  }

  /** The list that last showed a row; null if none has. */
  public synchronized @Nullable OwnedRows lastListOf(Object row) {
    return byRow.get(row);
  }

  synchronized void noteRows(List<Object> rows, OwnedRows list) {
    for (Object row : rows) {
      byRow.put(row, list);
    }
  }

  /** All lists that the form has come across, also those of the rows that it has removed. */
  public synchronized List<OwnedRows> known() {
    return List.copyOf(known.values());
  }

  /** Forgets the lists of a member that the form no longer has, with those in their rows. */
  synchronized void forget(FormField field, Object holder) {
    for (FormField inner : context.definition.listsIn(field)) {
      Key key = new Key(inner.index(), new IdentityKey(context.lookup().unproxy(holder)));
      OwnedRows list = known.remove(key);
      if (list != null) {
        for (Object row : RowOrder.with(list.shown, list.start.rows(), List.of())) {
          byRow.remove(row, list);
          forget(inner, row);
        }
      }
    }
  }

  boolean isManaged(Object entity) {
    return !rollingBack && InputHolding.of(context, entity) == InputHolding.HOLD;
  }

  /** Whether an object may be changed now. A managed one is then put back unless it is saved. */
  boolean mayChange(Object object) {
    OwnedRows list = context.lookup().isEntity(object) ? null : lastListOf(object);
    Object entity = context.lookup().unproxy(list == null ? object : list.parent);
    if (unguarded || !context.lookup().isEntity(entity) || !isManaged(entity)) {
      return true;
    }
    JpaContext jpa = context.lookup().anyContextOf(entity);
    if (lent != null && jpa != null) {
      lent.guard(entity, jpa, context.tracked());
    }
    return lent != null;
  }

  /**
   * Lets managed entities have their rows for the length of a validation. Returns what ends that,
   * once they have been put back.
   */
  public Runnable lend(LentInput to) {
    if (context.definition.ownedLists().isEmpty()) {
      return () -> {};
    }
    LentInput outer = lent;
    boolean unguardedBefore = unguarded;
    lent = to;
    List<Runnable> ends = new ArrayList<>();
    for (Shown each : shown()) {
      ends.add(each.list.lend());
    }
    return () -> {
      lent = outer;
      unguarded = unguardedBefore;
      ends.forEach(Runnable::run);
    };
  }

  /** The save goes ahead, so what its callbacks do to the rows reaches the entities for good. */
  public void stopGuarding() {
    unguarded = true;
  }

  /** Returns what a rollback has to add, once the entities are again as they are now. */
  public Runnable undoPoint() {
    if (context.definition.ownedLists().isEmpty()) {
      return () -> {};
    }
    List<Runnable> undos = new ArrayList<>();
    for (OwnedRows list : known()) {
      undos.add(list.undoPoint());
    }
    return () -> {
      rollingBack = true;
      try {
        undos.forEach(Runnable::run);
      } finally {
        rollingBack = false;
      }
    };
  }

  /**
   * Makes the rows as they are now the start, and forgets all others. Returns what takes that back.
   */
  public synchronized Runnable startAnew() {
    if (context.definition.ownedLists().isEmpty()) {
      return () -> {};
    }
    List<Shown> shown = shown();
    Map<Key, OwnedRows> listsBefore = new LinkedHashMap<>(known);
    List<Runnable> undos = new ArrayList<>(shown.size());
    Set<OwnedRows> lists = new HashSet<>();
    for (Shown each : shown) {
      undos.add(each.list.startAnew());
      lists.add(each.list);
    }
    known.values().retainAll(lists);
    IdentityHashMap<Object, OwnedRows> rowsBefore = byRow;
    byRow = new IdentityHashMap<>(rowsBefore.size());
    for (Shown each : shown) {
      noteRows(each.list.shown, each.list);
    }
    return () -> {
      synchronized (this) {
        listsBefore.forEach(known::putIfAbsent);
        rowsBefore.forEach(byRow::putIfAbsent);
        undos.forEach(Runnable::run);
      }
    };
  }
}
