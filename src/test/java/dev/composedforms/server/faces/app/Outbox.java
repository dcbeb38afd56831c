package dev.composedforms.server.faces.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What forms have sent after their commits. */
@Named
@ApplicationScoped
public class Outbox {
  private final List<String> sent = new CopyOnWriteArrayList<>();

  public List<String> getSent() {
    return sent;
  }
}
