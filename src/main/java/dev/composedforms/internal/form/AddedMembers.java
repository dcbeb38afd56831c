package dev.composedforms.internal.form;

import dev.composedforms.Condition;
import dev.composedforms.Members;
import dev.composedforms.internal.definition.Identity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members that a form has added at run time. */
final class AddedMembers implements Members {
  static final class Added implements Members.Entry {
    @Nullable Object object;
    @Nullable Condition deleteIf;
    @Nullable Condition onlyIf;

    Added(@Nullable Object object) {
      this.object = object;
    }

    @Override
    public Members.Entry deleteIf(Condition condition) {
      deleteIf = Objects.requireNonNull(condition);
      return this;
    }

    @Override
    public Members.Entry onlyIf(Condition condition) {
      onlyIf = Objects.requireNonNull(condition);
      return this;
    }
  }

  private final Map<Identity, Added> entries = new LinkedHashMap<>();

  @Override
  public Added add(@Nullable Object member) {
    Added entry = new Added(member);
    if (member != null) {
      entries.put(new Identity(member), entry);
    }
    return entry;
  }

  @Override
  public boolean remove(@Nullable Object member) {
    return member != null && entries.remove(new Identity(member)) != null;
  }

  @Override
  public void clear() {
    entries.clear();
  }

  @Override
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  List<Added> entries() {
    return entries.isEmpty() ? List.of() : List.copyOf(entries.values());
  }
}
