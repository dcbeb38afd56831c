package dev.composedforms.server.faces.app;

import dev.composedforms.ComposedForm;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;

/** Its rows are nested forms. */
@Named
@ViewScoped
@ComposedForm
public class PartyForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  private List<GuestForm> guests = new ArrayList<>(List.of(new GuestForm(), new GuestForm()));

  @PersistenceContext EntityManager em;

  public List<GuestForm> getGuests() {
    return guests;
  }

  public void addGuest() {
    guests.add(new GuestForm());
  }

  public void submit() {
    save();
  }
}
