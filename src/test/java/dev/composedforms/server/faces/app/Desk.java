package dev.composedforms.server.faces.app;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;

@Named
@ViewScoped
public class Desk implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject BookingForm form;
  private Long id;

  public BookingForm getForm() {
    return form;
  }

  public Long getId() {
    return id;
  }

  public void setId(Long id) {
    this.id = id;
  }

  public Booking.Status[] getStatuses() {
    return Booking.Status.values();
  }

  public List<LocalDate> getDays() {
    return List.of(LocalDate.of(2026, 3, 4), LocalDate.of(2026, 3, 5));
  }

  public void load() {
    if (id != null) {
      form.edit(id);
    }
  }

  public void save() {
    form.save();
  }

  public void saveOverfilled() {
    form.overfill();
    form.save();
  }
}
