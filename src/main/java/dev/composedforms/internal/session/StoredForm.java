package dev.composedforms.internal.session;

import dev.composedforms.Saveable;
import dev.composedforms.internal.attributes.InputFormat;
import dev.composedforms.internal.attributes.OwnedLists;
import dev.composedforms.internal.attributes.OwnedRowsFormat;
import dev.composedforms.internal.baseline.BaselineFormat;
import dev.composedforms.internal.baseline.TrackedEntities;
import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.errors.PlacedError;
import dev.composedforms.internal.jpa.LazyValues;
import dev.composedforms.internal.jpa.provider.Filters;
import dev.composedforms.internal.members.AddedMembers;
import dev.composedforms.internal.members.FormActivity;
import dev.composedforms.internal.members.FormState;
import dev.composedforms.internal.members.StartFormat;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.Reflection;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form's state in a serialized session: a format version, then one map of JDK types and the
 * user's own objects. No class of the library is in it, so all of them are free to change.
 *
 * <p>Format 2 adds the baseline and the input of rows. A form of format 1 takes one when it is next
 * used. Format 3 adds the names by which pages know the form, the rows of {@code Rows}, and what a
 * save needs to tell its own changes from a rival's.
 */
public final class StoredForm {
  private static final int FORMAT = 3;

  private StoredForm() {}

  public static void write(FormState form, ObjectOutputStream out) throws IOException {
    form.fields.refresh();
    form.baseline.beforeSerialization();
    Map<String, @Nullable Object> fields = new HashMap<>();
    boolean dropsMember = false;
    for (FormField field : form.definition().fields()) {
      if (Modifier.isTransient(field.field().getModifiers())) {
        dropsMember |= form.fields.read(field) != null;
      } else {
        fields.put(field.name(), Reflection.read(field.field(), form.form()));
      }
    }
    // The outermost form stores the baseline for all. A nested one may be stored without it.
    Predicate<Object> wanted =
        form.context.isNested() || dropsMember ? heldBy(form, fields) : entity -> true;
    TrackedEntities tracked = form.context.tracked();
    Map<String, @Nullable Object> plain = new HashMap<>();
    plain.put("injected", form.context.isInjected());
    plain.put("locale", form.context.ownLocale());
    plain.put("fields", fields);
    plain.put("input", InputFormat.export(form.definition(), form.fields));
    plain.put("rowInput", InputFormat.exportRows(form.fields));
    plain.put(
        "errors", new ArrayList<>(form.errors.placed().stream().map(PlacedError::export).toList()));
    plain.put("removed", form.rows.exportRemovals());
    plain.put("added", AddedMembers.export(form.members.added().entries()));
    boolean withBaseline = !form.context.isNested() || form.context.isInjected();
    plain.put(
        "origins",
        withBaseline ? BaselineFormat.exportStates(tracked, wanted) : new ArrayList<>(0));
    plain.put("baseline", withBaseline ? BaselineFormat.exportSnapshots(tracked, wanted) : null);
    plain.put("unloaded", withBaseline ? BaselineFormat.exportUnloaded(tracked, wanted) : null);
    plain.put("details", withBaseline ? BaselineFormat.exportDetails(tracked, wanted) : null);
    plain.put("losses", new ArrayList<>(form.activity.unannouncedLosses));
    plain.put("start", StartFormat.export(form));
    plain.put("stale", form.activity.outcome() == FormActivity.Outcome.STALE);
    plain.put(
        "faults",
        new ArrayList<>(
            form.activity.assignmentFaults().stream().map(PlacedError::export).toList()));
    plain.put("page", form.onPage.export(wanted));
    IdentityHashMap<Object, String> lost = form.lostColumns.export();
    if (!lost.isEmpty()) {
      plain.put("lostColumns", lost);
    }
    if (withBaseline && !tracked.loaderFilters().equals(Filters.NONE)) {
      plain.put("filters", tracked.loaderFilters().export());
    }
    if (!form.definition().ownedLists().isEmpty()) {
      plain.put("rows", OwnedRowsFormat.export(form.fields.owned));
    }
    Map<String, List<?>> sets = form.fields.exportSets();
    if (!sets.isEmpty()) {
      plain.put("sets", sets);
    }
    out.writeInt(FORMAT);
    out.writeObject(plain);
  }

  private static Predicate<Object> heldBy(FormState form, Map<String, @Nullable Object> fields) {
    Set<Object> held = IdentityKey.newSet();
    Stream.concat(
            fields.values().stream(),
            form.members.added().entries().stream().map(AddedMembers.Added::object))
        .forEach(
            value ->
                held.addAll(
                    value instanceof Collection<?> all && !(value instanceof Saveable)
                        ? LazyValues.rowsOf(
                            value instanceof List
                                ? value
                                : LazyValues.unshared(() -> new ArrayList<>(all)))
                        : Collections.singleton(value)));
    if (form.context.isNested()
        && form.context.isInjected()
        && fields.size() == form.definition().fields().size()) {
      held.addAll(form.baseline.reachedObjects());
    }
    for (OwnedLists.Shown each : form.fields.owned.shown()) {
      if (fields.containsKey(each.list().field.outermost().name())) {
        held.addAll(each.list().rows());
        held.addAll(each.list().formerRows());
      }
    }
    return held::contains;
  }

  /** It runs before the subclass's fields are read, and so must not look at them. */
  @SuppressWarnings("BanSerializableRead") // the stream is the container's own session store
  public static void read(FormState form, ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    int format = in.readInt();
    if (format < 1 || format > FORMAT) {
      throw new InvalidObjectException(
          "%s was stored in format %d, and this version of Composed Forms reads formats 1 to %d. Upgrade the library."
              .formatted(form.definition().name(), format, FORMAT));
    }
    Map<?, ?> plain = (Map<?, ?>) in.readObject();
    if (Boolean.TRUE.equals(plain.get("injected"))) {
      form.context.markInjected(null);
    }
    form.context.setLocale((Locale) plain.get("locale"));
    Map<?, ?> fields = map(plain, "fields");
    Map<?, ?> sets = plain.get("sets") instanceof Map<?, ?> places ? places : Map.of();
    for (FormField field : form.definition().fields()) {
      if (fields.containsKey(field.name())) {
        form.fields.restore(field, fields.get(field.name()), (List<?>) sets.get(field.name()));
      }
    }
    map(plain, "input")
        .forEach(
            (name, input) ->
                InputFormat.restore(
                    form.definition(), form.fields, (String) name, (Map<?, ?>) input));
    if (plain.get("rows") instanceof List<?> lists) {
      lists.forEach(list -> OwnedRowsFormat.restore(form.fields.owned, (List<?>) list));
    }
    if (plain.get("rowInput") instanceof List<?> rows) {
      rows.forEach(row -> InputFormat.restoreRow(form.definition(), form.fields, (List<?>) row));
    }
    entries(plain, "origins")
        .forEach(entry -> BaselineFormat.restoreState(form.context.tracked(), entry));
    form.errors.replaceAll(entries(plain, "errors").stream().map(PlacedError::restore).toList());
    entries(plain, "removed")
        .forEach(entry -> form.rows.restoreRemoval(entry, fields.get(entry.get(0))));
    form.members.added().replaceAll(AddedMembers.restored(entries(plain, "added")));
    if (plain.get("baseline") instanceof List<?> snapshots) {
      snapshots.forEach(
          snapshot -> BaselineFormat.restoreSnapshot(form.context.tracked(), (Object[]) snapshot));
    }
    if (plain.get("unloaded") instanceof List<?> unloaded) {
      unloaded.forEach(
          parts -> BaselineFormat.restoreUnloaded(form.context.tracked(), (List<?>) parts));
    }
    if (plain.get("details") instanceof List<?> details) {
      details.forEach(
          each -> BaselineFormat.restoreDetails(form.context.tracked(), (Object[]) each));
    }
    if (plain.get("filters") instanceof List<?> filters) {
      form.context.tracked().addLoaderFilters(Filters.restore(filters));
    }
    if (plain.get("losses") instanceof List<?> losses) {
      losses.forEach(path -> form.activity.unannouncedLosses.add((String) path));
    }
    if (plain.get("start") instanceof Map<?, ?> start) {
      StartFormat.restore(form, start);
    }
    if (plain.get("lostColumns") instanceof Map<?, ?> lost) {
      form.lostColumns.restore(lost);
    }
    if (plain.containsKey("faults")) {
      form.activity.setAssignmentFaults(
          entries(plain, "faults").stream().map(PlacedError::restore).toList());
    }
    if (plain.get("page") instanceof List<?> page) {
      form.onPage.restore(page);
    }
    if (Boolean.TRUE.equals(plain.get("stale"))) {
      form.activity.setOutcome(FormActivity.Outcome.STALE);
    }
  }

  private static Map<?, ?> map(Map<?, ?> plain, String key) {
    return (Map<?, ?>) Objects.requireNonNull(plain.get(key));
  }

  @SuppressWarnings("unchecked")
  private static List<List<?>> entries(Map<?, ?> plain, String key) {
    return (List<List<?>>) Objects.requireNonNull(plain.get(key));
  }
}
