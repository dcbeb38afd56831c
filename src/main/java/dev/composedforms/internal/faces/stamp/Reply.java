package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.faces.binding.BoundField;
import dev.composedforms.internal.faces.output.ViewInputs;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.context.FacesContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes what each {@code h:form} is given while it renders. Only then is that certain: a table may
 * sort its rows as it renders, or render just one of them.
 */
final class Reply {
  private static final class Part {
    final Stamp marks = new Stamp();
    final Set<SeenForm> forms = new LinkedHashSet<>();
    final Set<String> counted = new HashSet<>();
    final Set<UIComponent> iterators = new HashSet<>();
    boolean whole;
  }

  private final FacesContext context;
  private final SeenForms seen;

  /** Empty unless the browser keeps the page that sent it. */
  private final Stamp posted;

  private final String source;
  private final Stamp learned;
  private final Stamp announced = new Stamp();
  private final Map<String, Part> parts = new HashMap<>();
  private final Set<SeenForm> noticed = new HashSet<>();

  Reply(FacesContext context, SeenForms seen, Stamp posted, String source, Stamp learned) {
    this.context = context;
    this.seen = seen;
    this.posted = posted;
    this.source = source;
    this.learned = learned;
  }

  private @Nullable Part partOf(UIComponent component) {
    UIForm form = ViewInputs.formAround(component);
    return form == null ? null : parts.computeIfAbsent(form.getClientId(context), id -> new Part());
  }

  void noteWhole(UIForm form) {
    Part part = new Part();
    part.whole = true;
    parts.put(form.getClientId(context), part);
  }

  /** It has no rows until one renders. A table that answers for itself may render none anew. */
  void noteIterator(UIComponent iterator) {
    Part part = partOf(iterator);
    String id = iterator.getClientId(context);
    if (part != null) {
      part.iterators.add(iterator);
    }
    if (part != null && !part.whole && !id.equals(source) && !seen.roots().isEmpty()) {
      part.marks.putRowCount(id, 0);
    }
  }

  /** For an input, a button or a link. The field is null unless it is a form's input. */
  void note(UIComponent component, @Nullable BoundField field) {
    Part part = partOf(component);
    if (part == null) {
      return;
    }
    boolean inRow = false;
    for (Iterators.CurrentRow row : Iterators.around(context, component)) {
      Shown shown = part.marks.hasRow(row.id()) ? null : Shown.ofItem(context, row.item());
      if (shown != null) {
        part.marks.putRow(row.id(), markOf(part, shown, row));
        List<?> items =
            part.whole || !part.counted.add(row.iteratorId())
                ? null
                : Iterators.items(row.iterator());
        if (items != null) {
          part.marks.putRowCount(row.iteratorId(), items.size());
        }
      }
      inRow |= part.marks.hasRow(row.id());
    }
    if (field != null && !inRow) {
      part.marks.putInput(component.getClientId(context), markOf(part, Shown.of(context, field)));
    }
  }

  /** Where just a part of the row is rendered, its other inputs stay as old as they are. */
  private Stamp.Mark markOf(Part part, Shown shown, Iterators.CurrentRow row) {
    Stamp.Mark old = part.iterators.contains(row.iterator()) ? null : posted.markOfRow(row.id());
    Stamp.Mark now = markOf(part, shown);
    return old != null ? old : now;
  }

  private Stamp.Mark markOf(Part part, Shown shown) {
    part.forms.add(notice(seen.of(shown.form())));
    return shown.mark();
  }

  private SeenForm notice(SeenForm form) {
    if (noticed.add(form)) {
      form.form.onPage.noticeOtherRecord();
      form.form.onPage.noteShown();
    }
    return form;
  }

  /** What a page learns of these outermost forms by getting the reply, whatever it renders. */
  static Stamp knowledgeOf(List<SeenForm> roots) {
    Stamp stamp = new Stamp();
    for (SeenForm root : roots) {
      if (root.form.onPage.wasShown() && root.isKnownToPage()) {
        stamp.putVersion(root.id(), root.version(root.id()));
        if (root.areRowsKnownToPage()) {
          stamp.putArrangement(root.id(), root.arrangement());
        }
      }
    }
    return stamp;
  }

  boolean isWhole(String htmlForm) {
    Part part = parts.get(htmlForm);
    return part != null && part.whole;
  }

  /** Whether the {@code h:form} is sure to be in the browser, and its stamp is to change. */
  boolean renews(String htmlForm) {
    Part part = parts.get(htmlForm);
    return htmlForm.equals(posted.htmlForm())
        || (part != null && (part.whole || !part.marks.isEmpty()));
  }

  /** All of the stamp if the {@code h:form} is rendered whole, else the pairs to add. */
  Stamp stampOf(String htmlForm) {
    Part part = parts.getOrDefault(htmlForm, new Part());
    seen.roots().forEach(this::notice);
    part.forms.forEach(form -> notice(seen.rootOf(form.form)));
    List<SeenForm> roots = seen.allRoots();
    Stamp news = new Stamp();
    news.putAll(learned);
    news.putAll(knowledgeOf(roots));
    announce(news.without(posted));
    Stamp stamp = new Stamp();
    if (part.whole) {
      for (String root : posted.roots()) {
        stamp.copyKnowledge(root, posted);
      }
    }
    stamp.putAll(news);
    Set<SeenForm> shown = new LinkedHashSet<>(part.forms);
    if (part.whole) {
      part.forms.forEach(form -> shown.add(seen.rootOf(form.form)));
      shown.addAll(posted.isEmpty() ? seen.roots() : List.of());
    }
    for (SeenForm form : shown) {
      SeenForm root = seen.rootOf(form.form);
      if (part.whole || !form.equals(root)) {
        stamp.putVersion(form.id(), form.version(root.id()));
      }
      if (part.whole && form.equals(root)) {
        stamp.putArrangement(root.id(), root.arrangement());
      }
    }
    stamp.putAll(part.marks);
    if (!stamp.isEmpty() || htmlForm.equals(posted.htmlForm())) {
      stamp.putOrigin(PageOrigin.idOf(context.getViewRoot()), htmlForm);
    }
    return stamp;
  }

  /**
   * By a script: an update of an {@code h:form} that is not in the browser would fail the reply.
   */
  private void announce(Stamp news) {
    Stamp unsaid = news.without(announced);
    if (!posted.isEmpty() && !unsaid.isEmpty()) {
      announced.putAll(unsaid);
      context
          .getPartialViewContext()
          .getEvalScripts()
          .add("window.composedForms?.learn('" + unsaid + "')");
    }
  }
}
