package dev.composedforms.server.deployment.wars;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.SQLException;
import java.util.Map;

@WebServlet("/library")
public class LibraryPage extends Page {

  @Inject Instance<TaggedNoteForm> forms;

  @Override
  Object answer(HttpServletRequest request) throws SQLException {
    forms
        .get()
        .updateOrThrow(
            Map.of("text", request.getParameter("text"), "tag", request.getParameter("tag")));
    return notes("forms");
  }
}
