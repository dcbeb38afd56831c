package dev.composedforms.internal.form;

import dev.composedforms.Condition;
import dev.composedforms.Members;
import dev.composedforms.internal.definition.FormField;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A form's state in a serialized session: a format version, then one map of JDK types and the
 * user's own objects. No class of the library is in it, so all of them are free to change.
 */
public final class StoredForm {
  private static final int FORMAT = 1;

  private StoredForm() {}

  public static void write(FormState form, ObjectOutputStream out) throws IOException {
    form.inputs.refresh();
    Map<String, @Nullable Object> fields = new HashMap<>();
    for (FormField field : form.definition().fields()) {
      if (!Modifier.isTransient(field.field().getModifiers())) {
        fields.put(field.name(), form.inputs.read(field));
      }
    }
    Map<String, @Nullable Object> plain = new HashMap<>();
    plain.put("injected", form.injected);
    plain.put("locale", form.ownLocale);
    plain.put("fields", fields);
    plain.put("input", form.inputs.export());
    plain.put("origins", form.origins.export());
    plain.put("errors", lists(form.errors().problems(), problem -> problem.export(true)));
    plain.put(
        "removed", lists(form.roster().removed, removed -> List.of(removed.list(), removed.row())));
    plain.put(
        "added",
        lists(
            form.roster().addedEntries(),
            added -> Arrays.asList(added.object, added.deleteIf, added.onlyIf)));
    out.writeInt(FORMAT);
    out.writeObject(plain);
  }

  private static <T> List<Object> lists(List<T> items, Function<T, List<?>> parts) {
    List<Object> lists = new ArrayList<>();
    items.forEach(item -> lists.add(new ArrayList<>(parts.apply(item))));
    return lists;
  }

  /** It runs before the subclass's fields are read, and so must not look at them. */
  @SuppressWarnings("BanSerializableRead") // the stream is the container's own session store
  public static void read(FormState form, ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    int format = in.readInt();
    if (format != FORMAT) {
      throw new InvalidObjectException(
          "%s was stored in format %d, and this version of Composed Forms reads format %d. Upgrade the library."
              .formatted(form.definition().name(), format, FORMAT));
    }
    Map<?, ?> plain = (Map<?, ?>) in.readObject();
    form.injected = Boolean.TRUE.equals(plain.get("injected"));
    form.ownLocale = (Locale) plain.get("locale");
    Map<?, ?> fields = map(plain, "fields");
    for (FormField field : form.definition().fields()) {
      if (fields.containsKey(field.name())) {
        form.inputs.restore(field, fields.get(field.name()));
      }
    }
    map(plain, "input")
        .forEach((name, input) -> form.inputs.restore((String) name, (Map<?, ?>) input));
    entries(plain, "origins").forEach(form.origins::restore);
    form.errors().replaceAll(entries(plain, "errors").stream().map(Problem::restore).toList());
    entries(plain, "removed")
        .forEach(
            entry ->
                form.roster().removed.add(new Roster.Removed((String) entry.get(0), entry.get(1))));
    for (List<?> entry : entries(plain, "added")) {
      Members.Entry added = form.roster().added().add(entry.get(0));
      Optional.ofNullable((Condition) entry.get(1)).ifPresent(added::deleteIf);
      Optional.ofNullable((Condition) entry.get(2)).ifPresent(added::onlyIf);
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
