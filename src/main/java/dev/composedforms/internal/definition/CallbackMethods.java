package dev.composedforms.internal.definition;

import dev.composedforms.FormObject;
import dev.composedforms.callback.AfterCommit;
import dev.composedforms.callback.AfterRollback;
import dev.composedforms.callback.BeforeCommit;
import dev.composedforms.callback.SaveAction;
import dev.composedforms.internal.reflection.Types;
import jakarta.annotation.Priority;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The callback methods of a form or member class, in the order in which they run. */
public final class CallbackMethods {
  private static final Comparator<Method> ORDER =
      Comparator.comparingInt(CallbackMethods::priority).thenComparing(Method::getName);

  private final Map<CallbackEvent, List<CallbackMethod>> byEvent =
      new EnumMap<>(CallbackEvent.class);
  private final boolean runDuringSave;

  /** Reads a class, and adds what is wrong with its callbacks to the faults. */
  public CallbackMethods(Class<?> type, DefinitionFaults faults) {
    boolean form = FormObject.class.isAssignableFrom(type);
    for (Class<?> declaring : Types.lineage(type)) {
      if (declaring == FormObject.class) {
        continue;
      }
      Stream.of(declaring.getDeclaredMethods())
          .filter(method -> !method.isSynthetic() && method.getDeclaredAnnotations().length > 0)
          .sorted(ORDER)
          .forEach(method -> read(method, form, faults));
    }
    runDuringSave = !byEvent.keySet().stream().allMatch(CallbackEvent::endsTransaction);
  }

  private void read(Method method, boolean form, DefinitionFaults faults) {
    for (CallbackEvent event : CallbackEvent.values()) {
      Annotation annotation = method.getAnnotation(event.annotation());
      if (annotation == null) {
        continue;
      }
      List<Class<?>> parameters = event.wraps() ? List.of(Runnable.class) : List.of();
      if (!form && !event.endsTransaction()) {
        faults.callbackOnMember(method, event);
      } else if (Modifier.isStatic(method.getModifiers())
          || method.getReturnType() != void.class
          || !List.of(method.getParameterTypes()).equals(parameters)) {
        faults.callbackSignature(method, event);
      } else {
        method.trySetAccessible();
        List<CallbackMethod> callbacks =
            byEvent.computeIfAbsent(event, unused -> new ArrayList<>());
        callbacks.removeIf(inherited -> overrides(method, inherited.method()));
        callbacks.add(new CallbackMethod(method, actions(annotation)));
      }
    }
  }

  private static boolean overrides(Method method, Method inherited) {
    int modifiers = inherited.getModifiers();
    boolean samePackage =
        method
            .getDeclaringClass()
            .getPackageName()
            .equals(inherited.getDeclaringClass().getPackageName());
    boolean visible =
        Modifier.isPublic(modifiers)
            || Modifier.isProtected(modifiers)
            || (samePackage && !Modifier.isPrivate(modifiers));
    return visible && method.getName().equals(inherited.getName());
  }

  private static Set<SaveAction> actions(Annotation annotation) {
    SaveAction[] on = SaveAction.values();
    if (annotation instanceof BeforeCommit before) {
      on = before.on();
    } else if (annotation instanceof AfterCommit after) {
      on = after.on();
    } else if (annotation instanceof AfterRollback rollback) {
      on = rollback.on();
    }
    return Set.copyOf(List.of(on));
  }

  private static int priority(Method method) {
    Priority priority = method.getAnnotation(Priority.class);
    return priority == null ? Integer.MAX_VALUE : priority.value();
  }

  public List<CallbackMethod> at(CallbackEvent event) {
    return byEvent.getOrDefault(event, List.of());
  }

  public boolean has(CallbackEvent event) {
    return byEvent.containsKey(event);
  }

  /** Whether any callback runs in the save itself, rather than as the transaction ends. */
  public boolean runDuringSave() {
    return runDuringSave;
  }

  public boolean isEmpty() {
    return byEvent.isEmpty();
  }

  /** Adds what is wrong with a member class's callbacks to the faults. */
  public static void check(Class<?> member, DefinitionFaults faults) {
    var unused = new CallbackMethods(member, faults);
  }
}
