package dev.composedforms.server.deployment.wars;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;

/** The mistake of keeping one form for all requests. */
@WebServlet("/sharing")
public class SharingPage extends HttpServlet {
  private static final long serialVersionUID = 1L;

  @Inject NoteForm form;
}
