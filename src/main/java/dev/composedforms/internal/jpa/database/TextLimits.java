package dev.composedforms.internal.jpa.database;

import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.jpa.mapping.UnitMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the texts of an entity that a database would refuse, before it is asked to store them. */
public final class TextLimits {
  private TextLimits() {}

  public static List<DataConflict> check(
      UnitMapping mapping, DatabaseCatalogue catalogue, Object entity) {
    List<DataConflict> conflicts = new ArrayList<>(0);
    MappedType type = mapping.typeOf(entity);
    findNul(entity, entity, type, "", conflicts);
    // An embeddable's lengths are left to the database: its columns may be overridden.
    for (MappedAttribute attribute : type.texts) {
      int stated = attribute.statedLength;
      if (stated > 0
          && attribute.peek(entity) instanceof String text
          && text.length() > stated
          && text.indexOf(0) < 0) {
        // A migration may have widened the column, and left the annotation.
        int limit =
            ColumnValue.columns(mapping, type, List.of(attribute)).stream()
                .findFirst()
                .flatMap(
                    column ->
                        column.converted()
                            ? Optional.of(0)
                            : catalogue.column(column).map(ColumnType::mostCharacters))
                .orElse(stated);
        if (limit > 0 && text.codePointCount(0, text.length()) > limit) {
          conflicts.add(DataConflict.tooLong(entity, attribute.name, limit));
        }
      }
    }
    return conflicts;
  }

  private static void findNul(
      Object entity, Object holder, MappedType type, String prefix, List<DataConflict> into) {
    for (MappedAttribute attribute : type.texts) {
      Object value = attribute.peek(holder);
      if (value instanceof String text && text.indexOf(0) >= 0) {
        into.add(
            new DataConflict(
                DataConflict.Kind.FORBIDDEN_CHARACTER, entity, prefix + attribute.name));
      } else if (value != null && attribute.embedded != null) {
        findNul(entity, value, attribute.embedded, prefix + attribute.name + ".", into);
      }
    }
  }
}
