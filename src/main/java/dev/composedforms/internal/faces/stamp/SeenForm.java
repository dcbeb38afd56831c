package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.PageIdentity;
import dev.composedforms.internal.members.Tokens;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One form in one request: how the page knew it, and what has happened to it since. */
final class SeenForm {
  private record Arrangement(List<List<String>> tokens, String digest) {}

  final FormState form;
  private final Stamp stamp;

  /** No page had shown it: it is made for each request, or the page's own form is gone. */
  final boolean fresh;

  private int editionAtStart;
  private boolean storedAtStart;
  private List<List<String>> rowsAtStart = List.of();
  private boolean behind;
  private boolean rowsUnknown;
  private boolean blocked;
  private boolean successor;
  private boolean opened;
  private boolean saved;
  private @Nullable Arrangement digested;
  private @Nullable Refill refill;
  private @Nullable Boolean refillsKeptInputs;

  SeenForm(FormState form, Stamp stamp) {
    this.form = form;
    this.stamp = stamp;
    fresh = !form.onPage.wasShown();
    if (!fresh && !stamp.isEmpty()) {
      noteStart();
    }
  }

  private void noteStart() {
    Stamp.Version known = known();
    editionAtStart = form.onPage.edition();
    behind = known != null && known.edition() != editionAtStart;
    storedAtStart = !recordKey().isEmpty();
    rowsAtStart = rowTokens();
  }

  String id() {
    return form.onPage.id();
  }

  Stamp.@Nullable Version known() {
    return stamp.version(id());
  }

  private String recordKey() {
    return Objects.toString(form.onPage.recordKey(id()), "");
  }

  boolean isStored() {
    return !recordKey().isEmpty();
  }

  private List<List<String>> rowTokens() {
    List<List<String>> tokens = new ArrayList<>();
    for (FormState each : form.withNested()) {
      for (List<Object> rows : each.onPage.rows()) {
        tokens.add(each.onPage.tokensOf(rows));
      }
    }
    return tokens;
  }

  String arrangement() {
    return digestOf(rowTokens());
  }

  /** Most requests leave the rows as they are, and ask several times. */
  private String digestOf(List<List<String>> tokens) {
    if (digested == null || !digested.tokens.equals(tokens)) {
      digested = new Arrangement(tokens, Tokens.digest(tokens.toString()));
    }
    return digested.digest;
  }

  /** Takes the place of the form that the page showed, if both have the same record. */
  void trySucceeding(String shownId) {
    Stamp.Version shown = stamp.version(shownId);
    String key = Objects.toString(form.onPage.recordKey(shownId), "");
    if (!successor
        && shown != null
        && (key.equals(shown.recordKey()) || (key.isEmpty() && shown.created()))) {
      successor = true;
      form.onPage.succeed(shownId, shown.edition());
      refillsKeptInputs = null;
      noteStart();
    }
  }

  /** Whether the page has had the reply to each post that changed this outermost form. */
  boolean compareWithPage() {
    rowsUnknown = !digestOf(rowsAtStart).equals(stamp.arrangement(id()));
    return !behind && !rowsUnknown;
  }

  /** Whether an input or row that the page marked like this shows what the form has now. */
  boolean hasEditionOf(Stamp.Mark mark) {
    Stamp.Version known = known();
    return mark.form().equals(id())
        && (mark.edition() == form.onPage.edition()
            || (known != null && !behind && mark.edition() >= known.since()));
  }

  /** A successor has no tokens yet. Its new rows are those that were new in the same places. */
  boolean isRowOf(Stamp.Mark mark, Shown now) {
    Object row = now.row();
    Stamp.Version known = known();
    if (successor
        && row != null
        && known != null
        && PageIdentity.isOfNewRow(now.token())
        && (PageIdentity.isOfNewRow(mark.token()) || known.created())) {
      form.onPage.giveToken(row, mark.token());
    }
    return mark.token().equals(now.token());
  }

  /** All that the post's {@code h:form} shows of the form is as it is now. */
  void clear() {
    behind = false;
    blocked = false;
  }

  /** No save goes ahead until the application has said which record it is for. */
  void block() {
    blocked = true;
  }

  void unblock() {
    blocked = false;
  }

  boolean wasOpened() {
    return opened;
  }

  boolean isOutdated() {
    return !opened && (blocked || behind);
  }

  /** Whether nothing has tied it to the page, or to a record. */
  boolean isUnrelated() {
    return fresh && !successor && !opened;
  }

  void beforeRefill(FacesContext context) {
    refill =
        context.getPartialViewContext().isAjaxRequest() && (!fresh || successor)
            ? new Refill(form)
            : null;
  }

  void afterRefill(boolean byAction, boolean opening) {
    opened |= byAction && opening;
    boolean kept = refill != null && refill.keptInputs(byAction, storedAtStart);
    refillsKeptInputs = kept && !Boolean.FALSE.equals(refillsKeptInputs);
    refill = null;
  }

  void noteSaved() {
    saved = true;
    if (fresh) {
      form.onPage.forgetTokens(); // the next request's form will know the rows by their ids
    }
  }

  boolean hasCreated() {
    return successor && saved && !storedAtStart;
  }

  /** Whether this request has replaced the values, or removed or moved a row. */
  boolean hasOutdatedItsPage() {
    if (fresh && !successor) {
      return false;
    }
    List<List<String>> now = rowTokens();
    for (int list = 0; list < rowsAtStart.size(); list++) {
      List<String> before = rowsAtStart.get(list);
      if (list >= now.size()
          || now.get(list).size() < before.size()
          || !now.get(list).subList(0, before.size()).equals(before)) {
        return true;
      }
    }
    return form.onPage.edition() != editionAtStart;
  }

  /** Whether the page learns of the form as it is now, even if the reply renders none of it. */
  boolean isKnownToPage() {
    return opened || !behind;
  }

  boolean areRowsKnownToPage() {
    return opened || fresh || !rowsUnknown;
  }

  Stamp.Version version(String root) {
    int edition = form.onPage.edition();
    String key = recordKey();
    Stamp.Version known = known();
    boolean inputsHold =
        known != null
            && known.edition() == editionAtStart
            && (edition == editionAtStart
                || Objects.requireNonNullElse(refillsKeptInputs, !storedAtStart && key.isEmpty()));
    return new Stamp.Version(
        root,
        edition,
        known != null && inputsHold ? known.since() : edition,
        key,
        !key.isEmpty() && (hasCreated() || (successor && known != null && known.created())));
  }
}
