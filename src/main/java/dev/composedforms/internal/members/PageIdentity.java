package dev.composedforms.internal.members;

import dev.composedforms.internal.attributes.OwnedLists;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.reflection.Types;
import dev.composedforms.internal.reflection.WeakIdentityMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The names by which a page tells this form, its values and its rows from any others. A row keeps
 * its token for as long as the form has it, also when a commit gives it an id or takes that away.
 */
public final class PageIdentity {
  private static final String NEW = "n";
  private static final String STORED = "s";
  private static final int MOST_REVISIONS = 16;

  private final FormState form;
  private @Nullable String id;
  private boolean shown;
  private int edition;
  private int revision;

  /** For each of the last revisions, the values that it replaced, by the names of their inputs. */
  private final List<Map<String, @Nullable Object>> overtaken = new ArrayList<>(0);

  private boolean noticed;
  private @Nullable Object record;
  private @Nullable String recordKey;
  private @Nullable WeakIdentityMap<String> tokens;

  PageIdentity(FormState form) {
    this.form = form;
  }

  public synchronized String id() {
    if (id == null) {
      id = Tokens.random();
    }
    return id;
  }

  /** Whether a reply has named this form. One that is made for each request never was. */
  public synchronized boolean wasShown() {
    return shown;
  }

  public synchronized void noteShown() {
    shown = true;
  }

  /** It rises whenever the form's values are replaced, rather than edited. */
  public synchronized int edition() {
    return edition;
  }

  public synchronized void nextEdition() {
    edition++;
    noticed = false;
    record = null;
  }

  /** It rises when a save replaces values that the user has not touched, as by a rival's. */
  public synchronized int revision() {
    return revision;
  }

  public synchronized void noteOvertaken(Map<String, @Nullable Object> values) {
    revision++;
    overtaken.add(values);
    if (overtaken.size() > MOST_REVISIONS) {
      overtaken.remove(0);
    }
  }

  /** The user has typed in that input, so it no longer shows any of those values by mistake. */
  public synchronized void forgetOvertaken(String input) {
    overtaken.forEach(values -> values.remove(input));
  }

  /** The values that an input may still show, if it was rendered in that revision. */
  public synchronized List<@Nullable Object> overtakenSince(int shownRevision, String input) {
    return overtaken.stream()
        .skip(Math.max(0, overtaken.size() - (revision - shownRevision)))
        .filter(values -> values.containsKey(input))
        .<@Nullable Object>map(values -> values.get(input))
        .toList();
  }

  /** The application may also open another record by setting the form's fields. */
  public void noticeOtherRecord() {
    Object entity = form.members.recordEntity();
    String key = key(entity, id());
    synchronized (this) {
      if (noticed && entity != record && (key == null || !key.equals(recordKey))) {
        edition++;
      }
      noticed = true;
      record = entity;
      recordKey = key;
    }
  }

  /** Stands in for a form that a page showed, and that is gone. */
  public synchronized void succeed(String id, int edition) {
    this.id = id;
    this.edition = edition;
    noticed = false;
    forgetTokens();
  }

  /** Goes on for a nested form whose inputs show this one's values too. It may be the same form. */
  public synchronized void inherit(PageIdentity earlier, int edition) {
    succeed(earlier.id(), edition);
    shown = true;
    if (!earlier.equals(this)) {
      revision = earlier.revision;
      overtaken.addAll(earlier.overtaken);
    }
  }

  /** The next tokens go by the ids that the rows have then. */
  public synchronized void forgetTokens() {
    tokens = null;
  }

  private synchronized WeakIdentityMap<String> tokens() {
    if (tokens == null) {
      tokens = new WeakIdentityMap<>();
    }
    return tokens;
  }

  public String token(Object row) {
    return tokens()
        .computeIfAbsent(
            row, () -> Objects.requireNonNullElseGet(key(row, id()), () -> NEW + Tokens.random()));
  }

  public List<String> tokensOf(List<Object> rows) {
    List<String> all = new ArrayList<>(rows.size());
    for (Object row : rows) {
      all.add(token(row));
    }
    return all;
  }

  public void giveToken(Object row, String token) {
    tokens().put(row, token);
  }

  /** Whether the token was given to a row that was not stored then. */
  public static boolean isOfNewRow(String token) {
    return token.startsWith(NEW);
  }

  /** What any form with that id would call the stored row; null for a new one. */
  public @Nullable String key(@Nullable Object row, String formId) {
    Object entity = row == null ? null : form.members.entityOf(row);
    return entity != null && form.context.lookup().isEntity(entity) && form.context.isStored(entity)
        ? STORED
            + Tokens.digest(
                formId,
                Types.declared(entity.getClass()).getName(),
                form.context.lookup().id(entity))
        : null;
  }

  /** Null while the record is new, or if the form has only lists. */
  public @Nullable String recordKey(String formId) {
    return key(form.members.recordEntity(), formId);
  }

  /**
   * The rows of each of the form's own lists. Outer ones come first, so that a new row shifts none.
   */
  public List<List<Object>> rows() {
    List<List<Object>> lists = new ArrayList<>();
    for (FormField field : form.definition().fields()) {
      if (field.rows()) {
        lists.add(form.attributes.rowsOf(field));
      }
    }
    List<OwnedLists.Shown> owned = new ArrayList<>(form.fields.owned.shown());
    owned.sort(Comparator.comparingInt(each -> each.path().segments().size()));
    for (OwnedLists.Shown each : owned) {
      lists.add(each.list().rows());
    }
    return lists;
  }

  /** For a stored session, in JDK types and the form's own objects; null if no page knows it. */
  public synchronized @Nullable List<@Nullable Object> export(Predicate<Object> stored) {
    if (!shown) {
      return null;
    }
    List<@Nullable Object> plain = new ArrayList<>();
    plain.add(id);
    plain.add(edition);
    boolean withRecord = noticed && record instanceof Serializable;
    plain.add(withRecord ? record : null);
    plain.add(withRecord ? recordKey : null);
    plain.add(revision);
    plain.add(new ArrayList<>(overtaken));
    for (Object member : form.members.all()) {
      String token = tokens().get(member);
      if (token != null && stored.test(member)) {
        plain.add(member);
        plain.add(token);
      }
    }
    return plain;
  }

  @SuppressWarnings("unchecked")
  public synchronized void restore(List<?> plain) {
    shown = true;
    id = (String) plain.get(0);
    edition = (Integer) plain.get(1);
    record = plain.get(2);
    recordKey = (String) plain.get(3);
    noticed = record != null;
    revision = (Integer) plain.get(4);
    overtaken.addAll((List<Map<String, @Nullable Object>>) plain.get(5));
    for (int i = 6; i < plain.size(); i += 2) {
      tokens().put(plain.get(i), (String) plain.get(i + 1));
    }
  }
}
