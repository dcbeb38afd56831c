package dev.composedforms.internal.reflection;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Notes on objects that go when their objects do. {@code WeakHashMap} would call their equals. */
public final class WeakIdentityMap<V> {
  private final ReferenceQueue<Object> gone = new ReferenceQueue<>();
  private final Map<Key, V> notes = new ConcurrentHashMap<>();

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, ReferenceQueue<Object> gone) {
      super(object, gone);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Key that && !refersTo(null) && that.refersTo(get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  public @Nullable V get(Object object) {
    return notes.get(keyOf(object));
  }

  public void put(Object object, V note) {
    notes.put(keyOf(object), note);
  }

  public V computeIfAbsent(Object object, Supplier<V> note) {
    Key key = keyOf(object);
    V known = notes.get(key); // which takes no lock
    return known != null ? known : notes.computeIfAbsent(key, unused -> note.get());
  }

  private Key keyOf(Object object) {
    for (Reference<?> key = gone.poll(); key != null; key = gone.poll()) {
      notes.remove((Key) key);
    }
    return new Key(object, gone);
  }
}
