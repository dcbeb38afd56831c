package dev.composedforms.internal.validation;

import dev.composedforms.internal.jpa.mapping.ColumnQuery;
import dev.composedforms.internal.jpa.mapping.MappedAttribute;
import dev.composedforms.internal.jpa.mapping.MappedType;
import dev.composedforms.internal.reflection.Property;
import jakarta.persistence.Convert;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Lob;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks the database which texts are equal in a column. None of them need be stored. */
final class ColumnCollation {
  private static final int COMPARISONS_IN_A_QUERY = 25;

  private record Comparison(String text, String pivot) {}

  private final EntityManager em;
  private final String entityName;
  private final String column;

  private ColumnCollation(EntityManager em, String entityName, String column) {
    this.em = em;
    this.entityName = entityName;
    this.column = column;
  }

  /** For each text that equals another one in the column, the one that stands for them all. */
  static Map<String, String> representatives(
      EntityManager em, MappedType type, List<MappedAttribute> path, Set<String> texts) {
    Property property = path.get(path.size() - 1).property;
    return property.annotation(Convert.class) != null || property.annotation(Lob.class) != null
        ? Map.of()
        : new ColumnCollation(em, type.entityName, ColumnQuery.jpql(path))
            .sortOut(SimilarText.groups(texts));
  }

  /** Splits each group as quicksort does, since to compare all pairs would take too long. */
  private Map<String, String> sortOut(List<List<String>> similar) {
    Map<String, String> representatives = new HashMap<>();
    List<List<String>> groups = similar;
    while (!groups.isEmpty()) {
      List<Comparison> comparisons = new ArrayList<>();
      for (List<String> group : groups) {
        String pivot = group.get(ThreadLocalRandom.current().nextInt(group.size()));
        group.stream()
            .filter(text -> !text.equals(pivot))
            .forEach(text -> comparisons.add(new Comparison(text, pivot)));
      }
      Iterator<Integer> signs = compare(comparisons).iterator();
      Map<List<?>, List<String>> sides = new HashMap<>();
      for (Comparison each : comparisons) {
        int sign = signs.next();
        if (sign == 0) {
          representatives.put(each.text, each.pivot);
        } else {
          sides
              .computeIfAbsent(List.of(each.pivot, sign), unused -> new ArrayList<>())
              .add(each.text);
        }
      }
      groups = sides.values().stream().filter(side -> side.size() > 1).toList();
    }
    return representatives;
  }

  /** For each: 0 if equal, 1 if the text comes first, else 2. */
  private List<Integer> compare(List<Comparison> comparisons) {
    List<Integer> signs = new ArrayList<>();
    for (int start = 0; start < comparisons.size(); start += COMPARISONS_IN_A_QUERY) {
      int count = Math.min(COMPARISONS_IN_A_QUERY, comparisons.size() - start);
      Query query = em.createQuery(jpql(count)).setFlushMode(FlushModeType.COMMIT);
      for (int i = 0; i < count; i++) {
        query.setParameter(2 * i + 1, comparisons.get(start + i).text);
        query.setParameter(2 * i + 2, comparisons.get(start + i).pivot);
      }
      Object row = query.getSingleResult();
      for (Object sign : row instanceof Object[] several ? several : new Object[] {row}) {
        signs.add(Integer.parseInt(sign.toString()));
      }
    }
    return signs;
  }

  /**
   * The maximum of no rows is a null with the column's collation, which the text takes on. The
   * answers are texts, since EclipseLink gives each parameter the type of its case expression.
   */
  private String jpql(int comparisons) {
    return IntStream.range(0, comparisons)
        .mapToObj(
            i -> {
              String text = "coalesce(max(" + column + "), ?" + (2 * i + 1) + ")";
              String pivot = "?" + (2 * i + 2);
              return "case when %1$s = %2$s then '0' when %1$s < %2$s then '1' else '2' end"
                  .formatted(text, pivot);
            })
        .collect(Collectors.joining(", ", "select ", " from " + entityName + " e where 1 = 0"));
  }
}
