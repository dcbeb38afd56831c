package dev.composedforms.bench.work;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The steps of a form's edit, written by hand for this one entity: private copies, a baseline, the
 * rules of each row, a new reading of the changed rows, and a flush.
 */
@Dependent
public class ItemsFloor {
  private static final Map<Integer, String> QUERIES = new ConcurrentHashMap<>();

  private record Values(String sku, Integer qty) {
    Values(Item item) {
      this(item.getSku(), item.getQty());
    }
  }

  @PersistenceContext EntityManager em;
  @Inject Transaction transaction;
  @Inject EagerValidator validator;

  private List<Item> items;
  private Values[] baseline;

  public List<Item> load(Function<EntityManager, List<Item>> loader) {
    try (EntityManager reader = em.getEntityManagerFactory().createEntityManager()) {
      items = loader.apply(reader);
    }
    baseline = items.stream().map(Values::new).toArray(Values[]::new);
    return items;
  }

  /** Returns the messages for the user, and none if the rows were stored. */
  public List<String> save(Consumer<EntityManager> check) {
    return transaction.call(
        () -> {
          List<String> messages = RowMessages.of(items, validator.get());
          if (messages.isEmpty()) {
            check.accept(em);
            write();
          }
          return messages;
        });
  }

  private void write() {
    Map<Long, Integer> changed = new HashMap<>();
    for (int row = 0; row < items.size(); row++) {
      if (!baseline[row].equals(new Values(items.get(row)))) {
        changed.put(items.get(row).getId(), row);
      }
    }
    List<Item> stored = read(List.copyOf(changed.keySet()));
    for (Item each : stored) {
      Item edited = items.get(changed.get(each.getId()));
      if (!edited.getVersion().equals(each.getVersion())) {
        throw new OptimisticLockException(each);
      }
      each.copy(edited);
    }
    em.flush();
    for (Item each : stored) {
      int row = changed.get(each.getId());
      items.get(row).takeVersionOf(each);
      baseline[row] = new Values(each);
    }
  }

  /** With a parameter for each id, as a form has it. Hibernate keeps no plan for a list. */
  private List<Item> read(List<Long> ids) {
    TypedQuery<Item> query =
        em.createQuery(QUERIES.computeIfAbsent(ids.size(), ItemsFloor::queryFor), Item.class);
    for (int i = 0; i < ids.size(); i++) {
      query.setParameter(i + 1, ids.get(i));
    }
    return query.getResultList();
  }

  private static String queryFor(int ids) {
    return IntStream.rangeClosed(1, ids)
        .mapToObj(parameter -> "?" + parameter)
        .collect(Collectors.joining(", ", "select i from Item i where i.id in (", ")"));
  }
}
