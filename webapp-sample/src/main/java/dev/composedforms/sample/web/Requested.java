package dev.composedforms.sample.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the entity that the address names with {@code ?id=}, or answers 404. The sample has no
 * login: a real application checks here that the user may see it.
 */
@RequestScoped
public class Requested {

  @PersistenceContext EntityManager em;
  @Inject FacesContext faces;

  public <T> Optional<T> find(Class<T> type) {
    return find(type, entity -> true);
  }

  public <T> Optional<T> find(Class<T> type, Predicate<T> available) {
    Optional<T> found =
        Optional.ofNullable(faces.getExternalContext().getRequestParameterMap().get("id"))
            .filter(id -> id.matches("[0-9]{1,18}"))
            .map(id -> em.find(type, Long.valueOf(id)))
            .filter(available);
    if (found.isEmpty()) {
      answerNotFound();
    }
    return found;
  }

  private void answerNotFound() {
    try {
      faces.getExternalContext().responseSendError(HttpServletResponse.SC_NOT_FOUND, null);
      faces.responseComplete();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
