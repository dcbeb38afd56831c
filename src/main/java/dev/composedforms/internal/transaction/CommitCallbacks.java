package dev.composedforms.internal.transaction;

import dev.composedforms.FormObject;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.internal.definition.CallbackEvent;
import dev.composedforms.internal.definition.CallbackMethod;
import dev.composedforms.internal.definition.CallbackMethods;
import dev.composedforms.internal.reflection.IdentityKey;
import dev.composedforms.internal.reflection.InterceptorProxies;
import dev.composedforms.internal.reflection.Reflection;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The forms and members of one transaction that have callbacks, each once, by identity. */
public final class CommitCallbacks {
  private final Map<IdentityKey, Participant> all = new LinkedHashMap<>();

  /**
   * Enlists an object. A form that is saved again moves to the end, so that it stays behind members
   * that it has gained.
   */
  public void add(Object object, CallbackMethods callbacks, SaveAction action) {
    if (callbacks.isEmpty()) {
      return;
    }
    IdentityKey key = new IdentityKey(object);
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
      if (!each.prepared && each.callbacks.has(CallbackEvent.BEFORE_COMMIT)) {
        return true;
      }
    }
    return false;
  }

  void runBeforeCommit() {
    for (Participant each : List.copyOf(all.values())) {
      if (!each.prepared) {
        each.prepared = true;
        each.calls(CallbackEvent.BEFORE_COMMIT).forEach(Call::run);
      }
    }
  }

  List<Call> calls(CallbackEvent event) {
    List<Call> calls = new ArrayList<>();
    all.values().forEach(each -> calls.addAll(each.calls(event)));
    return calls;
  }

  record Call(CallbackMethod callback, Object target) {
    void run() {
      boolean hidden = Modifier.isPrivate(callback.method().getModifiers());
      Reflection.call(callback.method(), hidden ? InterceptorProxies.target(target) : target);
    }
  }

  private static final class Participant {
    final Object object;
    final CallbackMethods callbacks;
    SaveAction action;
    boolean prepared;

    Participant(Object object, CallbackMethods callbacks, SaveAction action) {
      this.object = object;
      this.callbacks = callbacks;
      this.action = action;
    }

    List<Call> calls(CallbackEvent event) {
      List<Call> calls = new ArrayList<>(1);
      for (CallbackMethod callback : callbacks.at(event)) {
        if (callback.on().contains(action)) {
          calls.add(new Call(callback, object));
        }
      }
      return calls;
    }
  }
}
