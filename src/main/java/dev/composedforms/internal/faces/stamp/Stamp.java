package dev.composedforms.internal.faces.stamp;

import dev.composedforms.internal.members.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code h:form} shows in the browser, as pairs {@code key=value} between spaces. An Ajax
 * reply adds pairs for what it renders, and a later pair replaces an earlier one. A key's first
 * letter is its kind. {@code stamp.js} merges the pairs, and so knows this format too.
 */
final class Stamp {
  static final String FIELD = "dev.composedforms.stamp";

  /** The script's copy of the stamp, as it was at the click. */
  static final String AT_CLICK = FIELD + ".click";

  private static final String PAGE = "p";
  private static final String REPLY = "t";
  private static final String HTML_FORM = "h";
  private static final String REFILLED = "b";
  private static final String VERSION = "f";
  private static final String ARRANGEMENT = "r";
  private static final String INPUT = "i";
  private static final String ROW = "w";
  private static final String ROW_COUNT = "n";

  private static final Pattern MARK =
      Pattern.compile("([\\w-]+)\\.(\\d{1,9})\\.(\\d{1,9})\\.([\\w-]*)");
  private static final Pattern KNOWN =
      Pattern.compile("([\\w-]+)\\.(\\d{1,9})\\.(\\d{1,9})\\.([\\w-]*)\\.(c?)");
  private static final Pattern ROW_KEY = Pattern.compile(ROW + "(.+)\\D(\\d{1,9})");

  /**
   * What an input or a row showed.
   *
   * @param token that of the row; empty for the form's record
   */
  record Mark(String form, int edition, int revision, String token) {}

  /**
   * What the page knows of a form, also where it has not rendered it since.
   *
   * @param root the id of the outermost form around it, or its own
   * @param since the oldest edition whose inputs still show the right values
   * @param recordKey empty for a new record
   * @param created whether a form that lasted one request has just created that record
   */
  record Version(String root, int edition, int since, String recordKey, boolean created) {}

  /** A row of a table or a {@code ui:repeat}. Its id is the start of its components' ids. */
  record Row(String id, String iterator, int index, Mark mark) {}

  private final Map<String, String> pairs = new LinkedHashMap<>();

  /** By their texts. A check asks for its form's at each row. */
  private final Map<String, Version> versions = new HashMap<>(2);

  /** Passes over what is no pair: a client can send anything, and the stamp is no access check. */
  static Stamp parse(String... texts) {
    Stamp stamp = new Stamp();
    for (String text : texts) {
      for (String pair : text.split(" ", -1)) {
        int sign = pair.indexOf('=');
        if (sign > 0) {
          stamp.pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
        }
      }
    }
    return stamp;
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  String page() {
    return pairs.getOrDefault(PAGE, "");
  }

  String reply() {
    return pairs.getOrDefault(REPLY, "");
  }

  String htmlForm() {
    return pairs.getOrDefault(HTML_FORM, "");
  }

  /** Whether the script has seen the browser fill the inputs with those of an earlier page. */
  boolean isRefilledByBrowser() {
    return pairs.containsKey(REFILLED);
  }

  void putOrigin(String page, String htmlForm) {
    pairs.put(PAGE, page);
    pairs.put(HTML_FORM, htmlForm);
    pairs.put(REPLY, Tokens.random());
  }

  @Nullable Version version(String form) {
    return versions.computeIfAbsent(pairs.getOrDefault(VERSION + form, ""), Stamp::parseVersion);
  }

  private static @Nullable Version parseVersion(String text) {
    Matcher parts = KNOWN.matcher(text);
    return parts.matches()
        ? new Version(
            parts.group(1),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            parts.group(4),
            !parts.group(5).isEmpty())
        : null;
  }

  void putVersion(String form, Version version) {
    pairs.put(
        VERSION + form,
        String.join(
            ".",
            version.root,
            String.valueOf(version.edition),
            String.valueOf(version.since),
            version.recordKey,
            version.created ? "c" : ""));
  }

  /** A digest of all the rows of an outermost form, shown or not. */
  @Nullable String arrangement(String root) {
    return pairs.get(ARRANGEMENT + root);
  }

  void putArrangement(String root, String digest) {
    pairs.put(ARRANGEMENT + root, digest);
  }

  void copyKnowledge(String root, Stamp from) {
    Version version = from.version(root);
    String arrangement = from.arrangement(root);
    if (version != null && arrangement != null) {
      putVersion(root, version);
      putArrangement(root, arrangement);
    }
  }

  List<String> roots() {
    List<String> roots = new ArrayList<>(1);
    for (String key : pairs.keySet()) {
      if (key.startsWith(ARRANGEMENT)) {
        roots.add(key.substring(1));
      }
    }
    return roots;
  }

  /** By client id. */
  Map<String, Mark> inputs() {
    Map<String, Mark> inputs = new HashMap<>();
    pairs.forEach(
        (key, value) -> {
          Mark mark = key.startsWith(INPUT) ? mark(value) : null;
          if (mark != null) {
            inputs.put(key.substring(1), mark);
          }
        });
    return inputs;
  }

  void putInput(String clientId, Mark mark) {
    pairs.put(INPUT + clientId, text(mark));
  }

  /** By the client id of their table or {@code ui:repeat}. */
  Map<String, List<Row>> rows() {
    Map<String, List<Row>> rows = new HashMap<>();
    pairs.forEach(
        (key, value) -> {
          Matcher id = ROW_KEY.matcher(key);
          Mark mark = id.matches() ? mark(value) : null;
          if (mark != null) {
            Row row = new Row(key.substring(1), id.group(1), Integer.parseInt(id.group(2)), mark);
            if (row.index < rowCount(row.iterator)) {
              rows.computeIfAbsent(row.iterator, unused -> new ArrayList<>()).add(row);
            }
          }
        });
    return rows;
  }

  @Nullable Mark markOfInput(String clientId) {
    return mark(pairs.getOrDefault(INPUT + clientId, ""));
  }

  @Nullable Mark markOfRow(String id) {
    return mark(pairs.getOrDefault(ROW + id, ""));
  }

  /** Whether the browser has the row: it was marked, and has not been withdrawn since. */
  boolean shows(Iterators.CurrentRow row) {
    return hasRow(row.id())
        && Integer.parseInt(row.id().substring(row.iteratorId().length() + 1))
            < rowCount(row.iteratorId());
  }

  boolean hasRow(String id) {
    return pairs.containsKey(ROW + id);
  }

  void putRow(String id, Mark mark) {
    pairs.put(ROW + id, text(mark));
  }

  private int rowCount(String iterator) {
    String count = pairs.get(ROW_COUNT + iterator);
    return count != null && count.matches("\\d{1,9}") ? Integer.parseInt(count) : Integer.MAX_VALUE;
  }

  /** Withdraws the rows that an earlier reply has given past that number. */
  void putRowCount(String iterator, int count) {
    pairs.put(ROW_COUNT + iterator, String.valueOf(count));
  }

  void putAll(Stamp other) {
    pairs.putAll(other.pairs);
  }

  /** The pairs that the other stamp does not have. */
  Stamp without(Stamp other) {
    Stamp news = new Stamp();
    news.putAll(this);
    news.pairs.entrySet().removeIf(pair -> pair.getValue().equals(other.pairs.get(pair.getKey())));
    return news;
  }

  private static @Nullable Mark mark(String text) {
    Matcher parts = MARK.matcher(text);
    return parts.matches()
        ? new Mark(
            parts.group(1),
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(3)),
            parts.group(4))
        : null;
  }

  private static String text(Mark mark) {
    return mark.form + "." + mark.edition + "." + mark.revision + "." + mark.token;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      text.append(text.isEmpty() ? "" : " ")
          .append(pair.getKey())
          .append('=')
          .append(pair.getValue());
    }
    return text.toString();
  }
}
