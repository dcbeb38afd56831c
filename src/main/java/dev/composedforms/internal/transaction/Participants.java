package dev.composedforms.internal.transaction;

import dev.composedforms.FormObject;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.internal.definition.Callback;
import dev.composedforms.internal.definition.Callbacks;
import dev.composedforms.internal.definition.Calls;
import dev.composedforms.internal.definition.Event;
import dev.composedforms.internal.definition.Identity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The forms and members of one transaction that have callbacks, each once, by identity. */
public final class Participants {
  private final Map<Identity, Participant> all = new LinkedHashMap<>();

  /**
   * Enlists an object. A form that is saved again moves to the end, so that it stays behind members
   * that it has gained.
   */
  public void add(Object object, Callbacks callbacks, SaveAction action) {
    if (callbacks.isEmpty()) {
      return;
    }
    Identity key = new Identity(object);
    Participant known = object instanceof FormObject ? all.remove(key) : all.get(key);
    if (known == null) {
      known = new Participant(object, callbacks, action);
    } else if (action != SaveAction.UPDATE) {
      known.action = action;
    }
    all.put(key, known);
  }

  /** Whether a before-commit callback has yet to run. */
  public boolean awaitBeforeCommit() {
    for (Participant each : all.values()) {
      if (!each.prepared && each.callbacks.has(Event.BEFORE_COMMIT)) {
        return true;
      }
    }
    return false;
  }

  void runBeforeCommit() {
    for (Participant each : List.copyOf(all.values())) {
      if (!each.prepared) {
        each.prepared = true;
        each.calls(Event.BEFORE_COMMIT).forEach(Call::run);
      }
    }
  }

  List<Call> calls(Event event) {
    List<Call> calls = new ArrayList<>();
    all.values().forEach(each -> calls.addAll(each.calls(event)));
    return calls;
  }

  record Call(Callback callback, Object target) {
    void run() {
      Calls.call(callback.method(), target);
    }
  }

  private static final class Participant {
    final Object object;
    final Callbacks callbacks;
    SaveAction action;
    boolean prepared;

    Participant(Object object, Callbacks callbacks, SaveAction action) {
      this.object = object;
      this.callbacks = callbacks;
      this.action = action;
    }

    List<Call> calls(Event event) {
      return callbacks.at(event).stream()
          .filter(callback -> callback.on().contains(action))
          .map(callback -> new Call(callback, object))
          .toList();
    }
  }
}
