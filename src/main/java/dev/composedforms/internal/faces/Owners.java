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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms that one request has come across, and the objects that belong to them. */
final class Owners {
  final Properties properties = new Properties();

  private final FacesContext context;
  private final Set<FormState> noted = new HashSet<>();
  private final List<FormState> forms = new ArrayList<>();
  private final IdentityHashMap<Object, Owner> holders = new IdentityHashMap<>();
  private final Map<FormState, FormState> outermost = new HashMap<>();
  private @Nullable PhaseId phase;
  private int indexed;

  private Owners(FacesContext context) {
    this.context = context;
  }

  static Owners of(FacesContext context) {
    return (Owners)
        context.getAttributes().computeIfAbsent(Owners.class, unused -> new Owners(context));
  }

  /** Null if the request knows of no form that has this object. */
  static @Nullable Owner find(FacesContext context, Object object) {
    if (context.getAttributes().get(Owners.class) instanceof Owners owners) {
      owners.index();
      return owners.holders.get(object);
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
        Owner owner = new Owner(form, member, "");
        holders.put(member, owner);
        addInside(member, owner);
      }
    }
  }

  /** Adds embeddables and the like. It reads fields, so that nothing lazy is loaded. */
  private void addInside(Object object, Owner owner) {
    Object real = Presentation.real(owner.form(), object);
    for (Property property : properties.cascading(real.getClass())) {
      Object inner = property.peek(real);
      if (inner != null && !holders.containsKey(inner)) {
        Owner next = new Owner(owner.form(), owner.member(), owner.path() + property.name() + ".");
        holders.put(inner, next);
        if (!(inner instanceof Iterable || inner instanceof Map)) {
          addInside(inner, next);
        }
      }
    }
  }
}
