package dev.composedforms.server.deployment.wars;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import dev.composedforms.callback.BeforeSave;

/** The form in the library jar. Its entity manager and the converter of its tag are the WAR's. */
@ComposedForm
public class TaggedNoteForm extends FormObject {

  public record Tag(String word) {}

  @FormMember
  @Delegates("text")
  private Note note = new Note();

  @FormAttribute private Tag tag;

  @BeforeSave
  void appendTheTag() {
    note.setText(note.getText() + " " + tag.word());
  }
}
