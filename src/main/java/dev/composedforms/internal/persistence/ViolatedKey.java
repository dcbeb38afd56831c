package dev.composedforms.internal.persistence;

import dev.composedforms.internal.definition.Types;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unique constraint as the database reported it, and the search for the entity and property that
 * it is about. Where the search is not sure, it names none.
 */
final class ViolatedKey {
  private record Match(Object entity, String property, List<String> texts) {}

  private record Column(String path, Part part, @Nullable Object value) {}

  private final String table;
  private final List<String> columns;
  private final String values;

  ViolatedKey(String table, String columns, String values) {
    this.table = plain(table.substring(table.lastIndexOf('.') + 1));
    this.columns =
        Stream.of(columns.split(",", -1)).map(column -> column.strip().split(" ", -1)[0]).toList();
    this.values = values;
  }

  Conflict locate(List<Write> writes) {
    List<Match> matches = new ArrayList<>();
    for (Write write : writes) {
      for (Object entity : write.entities()) {
        Shape shape = write.store().model.shapeOf(entity);
        if (Types.lineage(shape.type).stream()
            .anyMatch(type -> isTable(write.store().model, type))) {
          match(entity, shape).ifPresent(matches::add);
        }
      }
    }
    if (matches.size() > 1) {
      matches.removeIf(match -> !match.texts.stream().allMatch(this::isReported));
    }
    // Rows with the same values collide with each other, and the later one is the duplicate.
    boolean sure = matches.stream().map(Match::texts).distinct().count() == 1;
    Match match = sure ? matches.get(matches.size() - 1) : null;
    return new Conflict(
        Conflict.Kind.UNIQUE,
        match == null ? null : match.entity,
        match == null ? null : match.property);
  }

  private boolean isTable(Model model, Class<?> type) {
    Shape shape = model.find(type);
    Table mapped = type.getAnnotation(Table.class);
    return shape != null
        && table.equals(
            plain(mapped != null && !mapped.name().isEmpty() ? mapped.name() : shape.entityName));
  }

  private Optional<Match> match(Object entity, Shape shape) {
    List<Column> available = new ArrayList<>();
    collect(entity, shape, "", available);
    String property = null;
    List<String> texts = new ArrayList<>();
    for (String name : columns) {
      List<Column> found =
          available.stream().filter(column -> isColumn(column.part, name)).toList();
      Column column =
          found.stream()
              .filter(each -> each.part.kind == Part.Kind.BASIC)
              .findFirst()
              .orElse(found.isEmpty() ? null : found.get(0));
      if (column == null
          || found.stream().filter(each -> each.part.kind == column.part.kind).count() > 1) {
        return Optional.empty();
      }
      // The user types the sku, not the order that it must be unique in.
      property = property == null || column.part.kind == Part.Kind.BASIC ? column.path : property;
      if (column.value instanceof String
          || column.value instanceof Integer
          || column.value instanceof Long
          || column.value instanceof UUID) {
        texts.add(column.value.toString());
      }
    }
    return property == null ? Optional.empty() : Optional.of(new Match(entity, property, texts));
  }

  private static void collect(Object holder, Shape shape, String prefix, List<Column> columns) {
    for (Part part : shape.parts) {
      if (!part.plural && part.owning) {
        Object value =
            part.kind == Part.Kind.ENTITY
                ? null
                : part.woven ? part.property.peek(holder) : part.property.get(holder);
        if (part.embedded == null) {
          columns.add(new Column(prefix + part.name, part, value));
        } else if (value != null) {
          collect(value, part.embedded, prefix + part.name + ".", columns);
        }
      }
    }
  }

  /** Whether that is the part's column, by its annotation or else by the usual naming. */
  static boolean isColumn(Part part, String column) {

    JoinColumn join = part.property.annotation(JoinColumn.class);
    String name = part.column != null ? part.column.name() : join != null ? join.name() : "";
    return plain(column)
        .equals(
            plain(
                !name.isEmpty()
                    ? name
                    : part.kind == Part.Kind.ENTITY ? part.name + "id" : part.name));
  }

  private boolean isReported(String text) {
    String spelt = Pattern.quote(text) + "|'" + Pattern.quote(text.replace("'", "''")) + "'";
    return Pattern.compile("(?:^|[( ])(?:" + spelt + ")(?:$|,| AS | ?\\)\"?$)")
        .matcher(values)
        .find();
  }

  private static String plain(String name) {
    return name.replaceAll("[\"`_]", "").toLowerCase(Locale.ROOT);
  }
}
