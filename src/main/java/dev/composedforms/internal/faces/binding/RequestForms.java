package dev.composedforms.internal.faces.binding;

import dev.composedforms.FormObject;
import dev.composedforms.internal.attributes.BoundAttribute;
import dev.composedforms.internal.attributes.RowPaths;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.reflection.Property;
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
public final class RequestForms {
  private record Row(FormState form, FormField list) {}

  final PropertyCache properties = new PropertyCache();

  private final FacesContext context;
  private final Set<FormState> noted = new HashSet<>();
  private final List<FormState> forms = new ArrayList<>();
  private final IdentityHashMap<Object, ObjectOwner> holders = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Row> rows = new IdentityHashMap<>();
  private final Map<FormState, FormState> outermost = new HashMap<>();
  private @Nullable PhaseId phase;
  private int indexed;

  private RequestForms(FacesContext context) {
    this.context = context;
  }

  public static RequestForms of(FacesContext context) {
    RequestForms forms = (RequestForms) context.getAttributes().get(RequestForms.class);
    if (forms == null) {
      forms = new RequestForms(context);
      context.getAttributes().put(RequestForms.class, forms);
    }
    return forms;
  }

  /** Null if the request knows of no form that has this object. */
  public static @Nullable ObjectOwner find(FacesContext context, Object object) {
    if (context.getAttributes().get(RequestForms.class) instanceof RequestForms owners) {
      owners.index();
      return owners.holders.get(object);
    }
    return null;
  }

  /** The attribute that an object has as a row of a form; null if it has none of that name. */
  public static @Nullable BoundAttribute rowAttribute(
      FacesContext context, Object row, String name) {
    Row found = row(context, row);
    return found == null ? null : found.form.attributes.ofRow(found.list, row, name);
  }

  /** All attributes that an object has as a row. */
  public static List<Attribute> rowAttributes(FacesContext context, Object row) {
    Row found = row(context, row);
    return found == null ? List.of() : found.form.definition().delegatedTo(found.list);
  }

  /** The list of that name in an object that is a row of a form; null if it has none. */
  public static RowPaths.@Nullable ListAt rowList(FacesContext context, Object row, String name) {
    Row found = row(context, row);
    FormField list = found == null ? null : found.form.definition().list(found.list, name);
    return found == null || list == null
        ? null
        : RowPaths.ListAt.of(found.form.attributes, list, row);
  }

  private static @Nullable Row row(FacesContext context, Object object) {
    if (context.getAttributes().get(RequestForms.class) instanceof RequestForms owners) {
      owners.index();
      return owners.rows.get(object);
    }
    return null;
  }

  public void note(FormState form) {
    if (noted.add(form)) {
      forms.add(form);
      if (!form.context.isNested()) {
        form.baseline.take();
      }
    }
  }

  public List<FormState> noted() {
    return List.copyOf(forms);
  }

  /** The page may have loaded more of the forms' entities as it rendered. */
  public static void afterRender(FacesContext context) {
    if (context.getAttributes().get(RequestForms.class) instanceof RequestForms seen) {
      for (FormState form : seen.noted()) {
        if (!form.context.isNested()) {
          form.baseline.take();
        }
      }
    }
  }

  /** The outermost form around this one, or else itself. */
  public FormState rootOf(FormState form) {
    index();
    return outermost.getOrDefault(form, form);
  }

  /** Reads each form once in a phase: between phases, the application adds and removes rows. */
  void index() {
    if (!Objects.equals(phase, context.getCurrentPhaseId())) {
      phase = context.getCurrentPhaseId();
      indexed = 0;
      holders.clear();
      rows.clear();
      outermost.clear();
    }
    while (indexed < forms.size()) {
      FormState root = forms.get(indexed++);
      if (!outermost.containsKey(root)) {
        root.withNested().forEach(form -> add(form, root));
      }
    }
  }

  private void add(FormState form, FormState root) {
    outermost.put(form, root);
    for (FormField list : form.definition().allFields()) {
      if (list.rows()
          && !list.holdsForms()
          && !(form.definition().delegatedTo(list).isEmpty()
              && form.definition().listsIn(list).isEmpty())) {
        Row place = new Row(form, list);
        for (Object row : form.attributes.rowsOf(list)) {
          rows.put(row, place);
          holders.put(row, new ObjectOwner(form, row, ""));
        }
      }
    }
    for (Object member : form.members.all()) {
      if (!(member instanceof FormObject)) {
        ObjectOwner owner = new ObjectOwner(form, member, "");
        holders.put(member, owner);
        addInside(member, owner);
      }
    }
  }

  /** Adds embeddables and the like. It reads fields, so that nothing lazy is loaded. */
  private void addInside(Object object, ObjectOwner owner) {
    Object real = owner.form().attributes.paths().real(object);
    for (Property property : properties.cascading(real.getClass())) {
      Object inner = property.peek(real);
      if (inner != null && !holders.containsKey(inner)) {
        ObjectOwner next =
            new ObjectOwner(owner.form(), owner.member(), owner.path() + property.name() + ".");
        holders.put(inner, next);
        if (!(inner instanceof Iterable || inner instanceof Map)) {
          addInside(inner, next);
        }
      }
    }
  }
}
