package dev.composedforms.server.deployment.wars;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Keeps a form in the session, and counts how often it was read back. */
@SessionScoped
public class Checkout implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject CheckoutForm form;
  private int copies;

  public CheckoutForm form() {
    return form;
  }

  public int copies() {
    return copies;
  }

  /** Goes on with a form that was written and read by plain Java serialization. */
  @SuppressWarnings({
    "BanSerializableRead",
    "UnnecessaryAssignment"
  }) // The bytes are the test's own.
  public void copy() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(form);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      form = (CheckoutForm) in.readObject();
    }
  }

  @SuppressWarnings("BanSerializableRead") // The stream is the server's own session store.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    copies++;
  }
}
