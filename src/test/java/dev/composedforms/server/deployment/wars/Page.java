package dev.composedforms.server.deployment.wars;

import dev.composedforms.server.deployed.InMemoryH2;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** A servlet that answers with one line of text, or with the stack trace of its failure. */
public abstract class Page extends HttpServlet {

  abstract Object answer(HttpServletRequest request) throws Exception;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    try {
      Object answer = answer(request);
      response.getWriter().print(answer);
    } catch (Exception e) {
      response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
      e.printStackTrace(response.getWriter());
    }
  }

  /** The database of a WAR that has only one is named as the WAR is. */
  static String database(HttpServletRequest request) {
    return request.getContextPath().substring(1);
  }

  static List<String> notes(String database) throws SQLException {
    return texts(database, "select text from note");
  }

  /** The first column of each row, sorted, as another connection sees it. */
  static List<String> texts(String database, String sql) throws SQLException {
    try (Connection connection = InMemoryH2.connect(database);
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<String> texts = new ArrayList<>();
      while (rows.next()) {
        texts.add(rows.getString(1));
      }
      return texts.stream().sorted().toList();
    }
  }
}
