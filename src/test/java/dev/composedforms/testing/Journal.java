package dev.composedforms.testing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Where callbacks and beans write what happened, in order, from any thread. */
@ApplicationScoped
public class Journal {

  private final Queue<String> entries = new ConcurrentLinkedQueue<>();

  public void add(String entry) {
    entries.add(entry);
  }

  public List<String> entries() {
    return List.copyOf(entries);
  }

  public void clear() {
    entries.clear();
  }
}
