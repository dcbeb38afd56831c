package dev.composedforms.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.behaviour.FormBehaviour;
import dev.composedforms.behaviour.UserRegistration;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.domain.Account;
import dev.composedforms.domain.Profile;
import dev.composedforms.testing.Journal;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Many users at once, on a few e-mails and a few versioned rows. */
class RaceTest extends FormBehaviour {
  private static final int THREADS = 16;
  private static final int SAVES = 2000;

  /** Adds one to a count that an account and its profile both keep. */
  @ComposedForm
  public static class Counting extends FormObject {
    @FormMember
    @Delegates("role")
    Account account;

    @FormMember
    @Delegates("age")
    Profile profile;

    @Inject Journal journal;

    @AfterCommit
    void committed() {
      journal.add("count " + account.getId());
    }
  }

  private final Queue<String> saved = new ConcurrentLinkedQueue<>();
  private final Queue<String> refused = new ConcurrentLinkedQueue<>();

  @Test
  void noFormIsPartialNoUpdateIsLostAndNoConflictIsAnException() throws Exception {
    List<Long> ids =
        Stream.of("A", "B", "C").map(name -> storedAccountWithProfile(name).getId()).toList();
    database.execute("update account set role = '0'");
    em.getEntityManagerFactory().getCache().evictAll();
    AtomicInteger turn = new AtomicInteger();
    List<Callable<Void>> users = new ArrayList<>();
    for (int seed = 0; seed < THREADS; seed++) {
      Random random = new Random(seed);
      users.add(
          () -> {
            for (int save = turn.getAndIncrement(); save < SAVES; save = turn.getAndIncrement()) {
              if (random.nextBoolean()) {
                signUp("user" + save / 100 + "@example.com");
              } else {
                count(ids.get(random.nextInt(ids.size())));
              }
            }
            return null;
          });
    }

    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> user : threads.invokeAll(users)) {
        user.get();
      }
    } finally {
      threads.shutdown();
    }

    assertThat(saved.size() + refused.size()).isEqualTo(SAVES);
    assertThat(Set.copyOf(refused)).containsExactlyInAnyOrder("[email Unique]", "[null Stale]");
    assertThat(journal.entries().stream().sorted().toList())
        .isEqualTo(saved.stream().sorted().toList());
    assertThat(List.of(database.count("account"), database.count("profile")))
        .containsOnly(ids.size() + SAVES / 100L);
    for (Long id : ids) {
      int count = Collections.frequency(saved, "count " + id);
      assertThat(
              database.texts(
                  "select role || ' ' || age from account a join profile p on p.account_id = a.id where a.id = ?",
                  id))
          .containsExactly(count + " " + count);
    }
  }

  private void signUp(String email) {
    UserRegistration form = bean(UserRegistration.class);
    note(form.update(UserRegistration.input(email)), form, "welcome " + email);
  }

  private void count(Long id) {
    Counting form = bean(Counting.class);
    form.account = load(Account.class, id);
    form.profile = form.account.getProfile();
    int next = Integer.parseInt(form.account.getRole()) + 1;
    note(form.update(Map.of("role", next, "age", next)), form, "count " + id);
  }

  private void note(boolean success, FormObject form, String entry) {
    (success ? saved : refused).add(success ? entry : codes(form).toString());
  }
}
