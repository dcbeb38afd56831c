package dev.composedforms.server.deployment.wars;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.transaction.Transactional;
import jakarta.validation.Validator;
import java.sql.SQLException;

/** Asks of the server what a form does, without the library. */
@WebServlet("/control")
public class ControlPage extends Page {

  @ApplicationScoped
  public static class Notes {
    @PersistenceContext EntityManager em;

    @Transactional
    public void add(Note note) {
      em.persist(note);
    }
  }

  @Inject Notes notes;
  @Inject Validator validator;

  @Override
  Object answer(HttpServletRequest request) throws SQLException {
    Note note = new Note();
    int violations = validator.validate(note).size();
    note.setText("plain");
    notes.add(note);
    return violations + " " + notes(database(request));
  }
}
