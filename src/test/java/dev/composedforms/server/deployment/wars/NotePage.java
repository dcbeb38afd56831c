package dev.composedforms.server.deployment.wars;

import dev.composedforms.Delegates;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.SQLException;

/** Saves a note, or validates an empty one in a form that the container knows nothing of. */
@WebServlet("/note")
public class NotePage extends Page {

  static class Draft extends FormObject {
    @FormMember
    @Delegates("text")
    private Note note = new Note();
  }

  @Inject Instance<NoteForm> forms;

  @Override
  Object answer(HttpServletRequest request) throws SQLException {
    if (request.getParameter("made-with-new") != null) {
      Draft draft = new Draft();
      draft.validate();
      return draft.errors().fullMessages();
    }
    NoteForm form = forms.get();
    form.set("text", request.getParameter("text"));
    form.set("due", request.getParameter("due"));
    form.save();
    return form.errors().fullMessages() + " " + notes(database(request));
  }
}
