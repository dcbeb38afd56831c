package dev.composedforms.internal.persistence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finds the texts of an entity that a database would refuse. */
final class TextLimits {
  /** A text in an entity, and the path to it. */
  record Text(Object entity, String path, Part part, String value) {}

  private TextLimits() {}

  static List<Conflict> check(Model model, Object entity) {
    List<Conflict> conflicts = new ArrayList<>(0);
    forEachText(
        model,
        entity,
        text -> {
          int limit = text.part.statedLength;
          // An embeddable's texts are left to the database: its columns may be overridden.
          if (text.value.indexOf(0) >= 0) {
            conflicts.add(new Conflict(Conflict.Kind.FORBIDDEN_CHARACTER, entity, text.path));
          } else if (limit > 0
              && text.path.equals(text.part.name)
              && text.value.codePointCount(0, text.value.length()) > limit) {
            conflicts.add(new Conflict(Conflict.Kind.TOO_LONG, entity, text.path, limit));
          }
        });
    return conflicts;
  }

  static void forEachText(Model model, Object entity, Consumer<Text> action) {
    visit(entity, entity, model.shapeOf(entity), "", action);
  }

  private static void visit(
      Object entity, Object holder, Shape shape, String prefix, Consumer<Text> action) {
    for (Part part : shape.parts) {
      if (part.plural || !(part.isText() || part.embedded != null)) {
        continue;
      }
      Object value = part.woven ? part.property.peek(holder) : part.property.get(holder);
      if (value instanceof String text) {
        action.accept(
            new Text(entity, prefix.isEmpty() ? part.name : prefix + part.name, part, text));
      } else if (value != null && part.embedded != null) {
        visit(entity, value, part.embedded, prefix + part.name + ".", action);
      }
    }
  }
}
