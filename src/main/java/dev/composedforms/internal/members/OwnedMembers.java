package dev.composedforms.internal.members;

import dev.composedforms.internal.attributes.OwnedRows;
import dev.composedforms.internal.attributes.RowOrder;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.MemberRules;
import dev.composedforms.internal.errors.ErrorWording;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.mapping.Containers;
import dev.composedforms.internal.jpa.mapping.SetAsList;
import dev.composedforms.internal.managed.HeldRows;
import dev.composedforms.internal.members.MemberNode.Fate;
import dev.composedforms.internal.reflection.FormPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Adds the rows of {@code Rows} to a tree whose other members are read. A row goes the way of its
 * parent, unless that is saved and the row is removed or meets its {@code deleteIf}.
 */
public final class OwnedMembers {

  /** A row of a set that is equal to an earlier one. */
  public record Repeated(FormState form, FormPath path) {
    public PlacedError error() {
      ErrorWording wording = form.errors.wording();
      return wording.own(path.toString(), "Unique", form.context.texts().error("Unique.form"));
    }
  }

  /** One list, with the path that shows it; that is null below a row which was removed. */
  private record Part(MemberNode form, OwnedRows list, @Nullable FormPath path, Fate ofParent) {}

  public final List<Repeated> repeated = new ArrayList<>(0);

  private final MemberTree tree;
  private final List<Part> parts = new ArrayList<>(0);

  OwnedMembers(MemberTree tree) {
    this.tree = tree;
  }

  void read() {
    List<MemberNode> forms = tree.forms();
    forms.removeIf(node -> stateOf(node).definition().ownedLists().isEmpty());
    forms.forEach(this::addFields);
    Set<Object> present = null;
    for (int i = 0; i < parts.size(); i++) { // which grows by the lists of the removed rows
      Part part = parts.get(i);
      FormMembers members = stateOf(part.form).members;
      for (Object row : part.ofParent == Fate.LEAVE_OUT ? List.of() : part.list.removedRows()) {
        present = present != null ? present : savedIdentities();
        if (!present.contains(members.identityOf(row))) { // another object may stand for it
          addRow(part, row, null, Fate.DROP);
        }
      }
    }
    forms.forEach(form -> form.children.sort(MemberNode.AS_DECLARED));
  }

  private Set<Object> savedIdentities() {
    return tree.members.stream()
        .filter(node -> node.context != null && node.fate != Fate.DROP)
        .map(node -> node.owner.members.identityOf(node.object))
        .collect(Collectors.toSet());
  }

  private static FormState stateOf(MemberNode form) {
    return Objects.requireNonNull(form.state);
  }

  private void addFields(MemberNode node) {
    FormState form = stateOf(node);
    for (FormField field : form.definition().fields()) {
      Object value = form.definition().listsIn(field).isEmpty() ? null : form.fields.read(field);
      if (value != null && field.rows()) {
        Object[] rows = LazyValues.elementsOf(value);
        for (int i = 0; i < rows.length; i++) {
          addLists(node, field, rows[i], FormPath.of(field.name()).row(i));
        }
        form.rows.of(field).removedRows().forEach(row -> addLists(node, field, row, null));
      } else {
        addLists(node, field, value, FormPath.ROOT);
      }
    }
  }

  private void addLists(
      MemberNode node, FormField field, @Nullable Object holder, @Nullable FormPath at) {
    FormState form = stateOf(node);
    for (OwnedRows list :
        holder == null ? List.<OwnedRows>of() : form.fields.owned.in(field, holder)) {
      MemberNode parent = tree.find(list.parent);
      if (parent != null) {
        FormPath path = at == null ? null : at.attribute(list.field.key());
        addList(new Part(node, list, path, parent.fate));
      }
    }
  }

  private void addList(Part part) {
    FormState form = stateOf(part.form);
    MemberRules rules = Objects.requireNonNull(part.list.field.member());
    List<Object> rows = part.ofParent == Fate.LEAVE_OUT ? part.list.rows() : part.list.loadedRows();
    if (part.ofParent == Fate.SAVE && part.path != null && rows.size() > rules.maxRows()) {
      tree.overflows.add(new MemberTree.Overflow(form, part.path.toString(), rules.maxRows()));
      return;
    }
    parts.add(part);
    for (int i = 0; i < rows.size(); i++) {
      Fate fate =
          switch (part.ofParent) {
            case LEAVE_OUT -> Fate.LEAVE_OUT;
            case DROP, DELETE -> Fate.DROP;
            case SAVE -> rules.deletes(form.form(), rows.get(i)) ? Fate.DELETE : Fate.SAVE;
          };
      addRow(part, rows.get(i), part.path == null ? null : part.path.row(i), fate);
    }
  }

  private void addRow(Part part, Object row, @Nullable FormPath path, Fate fate) {
    FormField field = part.list.field;
    MemberNode.Slot slot =
        path != null && path.last() instanceof FormPath.Row place
            ? new MemberNode.Slot(field, field.name(), place.index(), path, part.list)
            : new MemberNode.Slot(null, field.name(), -1, null, part.list);
    tree.add(part.form, row, slot, each -> fate);
    addLists(part.form, field, row, path);
  }

  /** Gives each entity that is saved just the rows that are saved. */
  void settle() {
    for (MemberNode form : tree.savedForms()) {
      findRepeatedInFields(stateOf(form));
    }
    for (Part part : parts) {
      if (part.ofParent == Fate.SAVE) {
        List<Object> rows = part.list.rows();
        List<Object> deleted = passedOver(rows);
        for (Object row : part.list.settle(deleted)) {
          FormPath list = Objects.requireNonNullElse(part.path, FormPath.of(part.list.field.key()));
          repeated.add(new Repeated(stateOf(part.form), list.row(Containers.indexOf(rows, row))));
        }
      }
    }
  }

  private List<Object> passedOver(List<Object> rows) {
    return tree.savesAll()
        ? List.of()
        : rows.stream().filter(row -> tree.passesOver(tree.unproxy(row))).toList();
  }

  private void findRepeatedInFields(FormState form) {
    for (FormField field : form.definition().fields()) {
      Object value = field.mayHoldSet() ? form.fields.read(field) : null;
      Object set = SetAsList.unwrap(HeldRows.unwrap(value));
      if (set instanceof Set || (set != null && field.field().getType() == Set.class)) {
        List<Object> rows = LazyValues.rowsOf(value);
        List<Object> saved = RowOrder.without(rows, passedOver(rows));
        for (Object row :
            RowOrder.repeated(set, saved, each -> form.context.isUnedited(each, name -> true))) {
          repeated.add(
              new Repeated(form, FormPath.of(field.name()).row(Containers.indexOf(rows, row))));
        }
      }
    }
  }

  /** The save goes ahead. */
  public void passOn() {
    for (Part part : parts) {
      if (part.ofParent != Fate.LEAVE_OUT) {
        part.list.passOn();
        stateOf(part.form).fields.owned.stopGuarding();
      }
    }
  }

  /** Whether the tree has any such list. */
  public boolean exist() {
    return !parts.isEmpty();
  }
}
