package dev.composedforms.internal.save;

import dev.composedforms.FormException;
import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.jpa.JpaContext;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.MemberNode;
import dev.composedforms.internal.members.MemberTree;
import dev.composedforms.internal.write.WritePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Sorts a tree's entities by the persistence context that writes them. */
final class WritePlans {
  private WritePlans() {}

  static List<WritePlan> of(MemberTree tree) {
    List<WritePlan> plans = new ArrayList<>(1);
    Map<JpaContext, WritePlan> byContext = new HashMap<>();
    Function<JpaContext, WritePlan> planner = context -> planFor(context, tree.root.owner, plans);
    for (MemberNode member : tree.members) {
      if (member.context != null) {
        WritePlan plan = byContext.computeIfAbsent(member.context, planner);
        if (member.isSaved()) {
          plan.save(member.object);
        } else if (member.fate == MemberNode.Fate.DROP && member.mayBeGone()) {
          plan.deleteIfPresent(member.object);
        } else if (member.isDeleted()) {
          plan.delete(member.object);
        } else {
          plan.leaveOut(member.object);
        }
      } else if (member.state == null
          && !member.isEmbeddable()
          && member.fate != MemberNode.Fate.LEAVE_OUT
          && !(member.object instanceof Saveable)) {
        member.owner.context.services().units.refuseRivalDefaults(member.owner.definition().name());
        throw new FormException(
            ("%s.%s cannot be saved: %s is no form, no Saveable, and no entity of an EntityManager that the form has. "
                    + "If it is an entity, add a field '@PersistenceContext EntityManager em' for its unit, or produce a default EntityManager bean.")
                .formatted(
                    member.owner.definition().name(),
                    member.path(),
                    member.object.getClass().getName()));
      }
    }
    tree.savedForms().forEach(form -> coverRows(form, plans));
    return plans;
  }

  /** A version that a form delegates stands for the rows of its lists with newRow as well. */
  private static void coverRows(MemberNode node, List<WritePlan> plans) {
    FormState form = Objects.requireNonNull(node.state);
    for (FormField list : form.definition().allFields()) {
      for (Attribute attribute :
          list.hasNewRow() ? form.definition().attributes() : List.<Attribute>of()) {
        Object versioned = form.attributes.bind(attribute).versionedEntity();
        if (versioned != null) {
          List<Object> rows = new ArrayList<>();
          node.children.stream()
              .filter(row -> row.name.equals(list.name()))
              .forEach(row -> addEntities(row, rows));
          plans.forEach(plan -> plan.coverWithVersion(versioned, rows));
        }
      }
    }
  }

  private static void addEntities(MemberNode node, List<Object> entities) {
    if (node.context != null) {
      entities.add(node.object);
    }
    node.children.forEach(child -> addEntities(child, entities));
  }

  /** Each nested form may have an entity manager of its own for the one persistence context. */
  private static WritePlan planFor(JpaContext context, FormState root, List<WritePlan> plans) {
    for (WritePlan plan : plans) {
      if (plan.context.isSameAs(context)) {
        return plan;
      }
    }
    WritePlan plan = new WritePlan(context, root.context.tracked(), root.members.types());
    plan.setFirst(root.members.recordEntity());
    plans.add(plan);
    return plan;
  }
}
