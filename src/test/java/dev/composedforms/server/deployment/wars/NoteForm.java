package dev.composedforms.server.deployment.wars;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.Unique;
import dev.composedforms.callback.AfterCommit;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;

@ComposedForm
public class NoteForm extends FormObject {
  @FormMember
  @Delegates("text")
  @Unique("text")
  private Note note = new Note();

  @FormAttribute private LocalDate due;
  @PersistenceContext EntityManager em;

  @AfterCommit
  void forgetTheDate() {
    due = null;
  }
}
