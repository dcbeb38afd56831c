package dev.composedforms.internal.form;

import dev.composedforms.internal.definition.FormField;
import dev.composedforms.internal.definition.Names;
import dev.composedforms.internal.definition.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the members that were added at run time, for the paths of their errors. */
final class AddedPositions {
  private AddedPositions() {}

  /** A member goes by the field that holds it too, else by its class; several count as rows. */
  static List<Tree.Position> of(FormState form, List<AddedMembers.Added> added) {
    if (added.isEmpty()) {
      return List.of();
    }
    List<Tree.Position> named = added.stream().map(entry -> name(form, entry.object)).toList();
    Map<String, Long> counts =
        named.stream().collect(Collectors.groupingBy(Tree.Position::name, Collectors.counting()));
    Map<String, Integer> rows = new HashMap<>();
    return named.stream()
        .map(
            position ->
                counts.getOrDefault(position.name(), 0L) == 1
                    ? position
                    : new Tree.Position(
                        position.field(),
                        position.name(),
                        rows.merge(position.name(), 1, Integer::sum) - 1))
        .toList();
  }

  private static Tree.Position name(FormState form, @Nullable Object object) {
    for (FormField field : form.definition().fields()) {
      if (form.inputs.read(field) == object) {
        return new Tree.Position(field, field.name(), -1);
      }
    }
    Object sample =
        object instanceof List<?> rows
            ? rows.stream().filter(Objects::nonNull).findFirst().orElse(null)
            : object;
    String type = sample == null ? "rows" : Types.name(sample.getClass()).replaceFirst("\\$.*", "");
    return new Tree.Position(null, Names.decapitalize(type), -1);
  }
}
