package dev.composedforms.server.deployment.wars;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.SQLException;
import java.util.Map;

/** Both units map the same entity, so only a form's own field can tell where it belongs. */
@WebServlet("/units")
public class TwoUnitsPage extends Page {

  @ComposedForm
  @RequestScoped
  public static class DraftForm extends FormObject {
    @FormMember
    @Delegates("text")
    private Note note = new Note();

    @PersistenceContext(unitName = "drafts")
    EntityManager em;
  }

  @ComposedForm
  @RequestScoped
  public static class ArchiveForm extends FormObject {
    @FormMember
    @Delegates("text")
    private Note note = new Note();

    @PersistenceContext(unitName = "archive")
    EntityManager em;
  }

  @Inject DraftForm draft;
  @Inject ArchiveForm archive;

  @Override
  Object answer(HttpServletRequest request) throws SQLException {
    draft.updateOrThrow(Map.of("text", "new"));
    archive.updateOrThrow(Map.of("text", "old"));
    return "drafts " + notes("drafts") + ", archive " + notes("archive");
  }
}
