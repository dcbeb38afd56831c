package dev.composedforms.server.faces.app;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

@Named
@ViewScoped
public class Shop implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject PurchaseForm form;
  private Long id;

  public PurchaseForm getForm() {
    return form;
  }

  public Long getId() {
    return id;
  }

  public void setId(Long id) {
    this.id = id;
  }

  public void load() {
    if (id != null) {
      form.edit(id);
    }
  }

  public void save() {
    form.save();
  }

  public void saveWrongLines(int count) {
    for (int i = 0; i < count; i++) {
      form.addLine();
      form.getLines().get(i).setQty(1);
    }
    form.save();
  }

  /** Carries on with what a container would get back from a stored session. */
  @SuppressWarnings("UnnecessaryAssignment") // it stands in for the container
  public void passivate() throws IOException, ClassNotFoundException {
    // A container finds the server's own classes, which the application's class loader does not.
    Map<String, Class<?>> classes = new HashMap<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void annotateClass(Class<?> type) {
            classes.put(type.getName(), type);
          }
        }) {
      out.writeObject(this);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) {
            return classes.get(type.getName());
          }
        }) {
      form = ((Shop) in.readObject()).form;
    }
  }
}
