package dev.composedforms.internal.form;

import dev.composedforms.FormException;
import dev.composedforms.Saveable;
import dev.composedforms.internal.definition.FormDefinition;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.persistence.Plan;
import dev.composedforms.internal.persistence.Store;
import dev.composedforms.internal.persistence.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts a tree's entities by the persistence context that writes them. */
final class Plans {
  private Plans() {}

  static List<Plan> of(Tree tree) {
    Set<Class<?>> memberTypes = new HashSet<>();
    Set<Class<?>> formTypes = new HashSet<>();
    addTypes(tree.root.owner.definition(), formTypes, memberTypes);
    List<Plan> plans = new ArrayList<>(1);
    Map<Store, Plan> byStore = new HashMap<>();
    for (Member member : tree.members) {
      if (member.state != null) {
        addTypes(member.state.definition(), formTypes, memberTypes);
      } else if (member.store != null) {
        memberTypes.add(member.object.getClass());
        add(
            byStore.computeIfAbsent(member.store, store -> planFor(store, plans, memberTypes)),
            member);
      } else if (member.fate != Member.Fate.LEAVE_OUT && !(member.object instanceof Saveable)) {
        throw new FormException(
            ("%s.%s cannot be saved: %s is no form, no Saveable, and no entity of an EntityManager that the form has. "
                    + "If it is an entity, add a field '@PersistenceContext EntityManager em' for its unit, or produce a default EntityManager bean.")
                .formatted(
                    member.owner.definition().name(),
                    member.path(),
                    member.object.getClass().getName()));
      }
    }
    return plans;
  }

  /** Each nested form may have an entity manager of its own for the one persistence context. */
  private static Plan planFor(Store store, List<Plan> plans, Set<Class<?>> memberTypes) {
    for (Plan plan : plans) {
      if (plan.store().context() == store.context()) {
        return plan;
      }
    }
    Plan plan = new Plan(store, memberTypes);
    plans.add(plan);
    return plan;
  }

  private static void add(Plan plan, Member member) {
    if (member.isSaved()) {
      plan.save(new Subject(member.object, member.owner.origins));
    } else if (member.isDeleted()) {
      plan.delete(new Subject(member.object, member.owner.origins));
    } else {
      plan.leaveOut(member.object);
    }
  }

  /** The declared types count too: a list may be empty just now. */
  private static void addTypes(
      FormDefinition form, Set<Class<?>> formTypes, Set<Class<?>> memberTypes) {
    if (formTypes.add(form.type())) {
      for (FormField field : form.fields()) {
        if (field.member() != null && field.holdsForms()) {
          addTypes(FormDefinition.of(field.type()), formTypes, memberTypes);
        } else if (field.member() != null && field.type() != Object.class) {
          memberTypes.add(field.type());
        }
      }
    }
  }
}
