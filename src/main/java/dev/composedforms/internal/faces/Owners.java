package dev.composedforms.internal.faces;

import dev.composedforms.FormObject;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Presentation;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms that one request has come across, and the objects that belong to them. */
final class Owners {
  private record Name(Class<?> type, String property) {}

  private final FacesContext context;
  private final Set<FormState> noted = new HashSet<>();
  private final List<FormState> forms = new ArrayList<>();
  private final IdentityHashMap<Object, FormState> holders = new IdentityHashMap<>();
  private final Map<FormState, FormState> outermost = new HashMap<>();
  private final Map<Name, Optional<Property>> properties = new HashMap<>();
  private @Nullable PhaseId phase;
  private int indexed;

  private Owners(FacesContext context) {
    this.context = context;
  }

  static Owners of(FacesContext context) {
    return (Owners)
        context.getAttributes().computeIfAbsent(Owners.class, unused -> new Owners(context));
  }

  /** The form that has this member or row; null if the request knows of none. */
  static @Nullable FormState holderOf(FacesContext context, Object member) {
    if (context.getAttributes().get(Owners.class) instanceof Owners owners) {
      owners.index();
      return owners.holders.get(member);
    }
    return null;
  }

  void note(FormState form) {
    if (noted.add(form)) {
      forms.add(form);
    }
  }

  /** The outermost form around this one, or else itself. */
  FormState rootOf(FormState form) {
    index();
    return outermost.getOrDefault(form, form);
  }

  /** Looks a property up once for all rows. */
  @Nullable Property property(Class<?> type, String name) {
    return properties
        .computeIfAbsent(
            new Name(type, name), unused -> Optional.ofNullable(Property.find(type, name)))
        .orElse(null);
  }

  /** Reads each form once in a phase: between phases, the application adds and removes rows. */
  void index() {
    if (!Objects.equals(phase, context.getCurrentPhaseId())) {
      phase = context.getCurrentPhaseId();
      indexed = 0;
      holders.clear();
      outermost.clear();
    }
    while (indexed < forms.size()) {
      FormState root = forms.get(indexed++);
      if (!outermost.containsKey(root)) {
        add(root, root);
        root.roster().forEachNested(nested -> add(nested, root));
      }
    }
  }

  private void add(FormState form, FormState root) {
    outermost.put(form, root);
    for (Object member : Presentation.members(form)) {
      if (!(member instanceof FormObject)) {
        holders.put(member, form);
      }
    }
  }
}
