package dev.composedforms.manual.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.enterprise.inject.se.SeContainer;
import jakarta.persistence.EntityManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubscriptionSavingTest {

  @Test
  void aSubscriberIsStored() throws SQLException {
    try (SeContainer container = TestContainer.start(Subscription.class)) {
      Subscription form = container.select(Subscription.class).get();

      assertTrue(form.update(Map.of("email", " ann@example.com ", "consent", "1")));

      EntityManager em = container.select(EntityManager.class).get();
      assertEquals("ann@example.com", em.find(Subscriber.class, form.getId()).getEmail());
    }
  }
}
