package dev.composedforms.server.faces.app;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.callback.BeforeSave;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

@ComposedForm
public class BookingForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"title", "guests", "nights", "price", "weight", "paid", "status"})
  @Delegates({"startDate", "endDate", "arrival", "wakeUp"})
  private Booking booking = new Booking();

  @FormAttribute private String password;
  @FormAttribute private Set<Booking.Status> alerts = Set.of(Booking.Status.DONE);
  @FormAttribute private List<Integer> floors = List.of(2);
  @FormAttribute private List<LocalDate> days = List.of(LocalDate.of(2026, 3, 4));

  @PersistenceContext EntityManager em;

  public Booking getBooking() {
    return booking;
  }

  void edit(long id) {
    booking = em.find(Booking.class, id);
  }

  void overfill() {
    booking.setExtras("x".repeat(61));
  }

  @BeforeSave
  void storeOwnAttributes() {
    // The streams fail on an element that has not been converted.
    booking.setExtras(
        "<%s> %s %s %s"
            .formatted(
                password,
                alerts.stream().map(Booking.Status::name).toList(),
                floors.stream().map(Integer::intValue).toList(),
                days.stream().map(LocalDate::getDayOfMonth).toList()));
  }
}
