package dev.composedforms.internal.definition;

import dev.composedforms.internal.reflection.FormPath;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code FormMember} and {@code Unique} say of a field. */
public record MemberRules(
    boolean delete,
    @Nullable ConditionMethod deleteIf,
    @Nullable ConditionMethod onlyIf,
    @Nullable ConditionMethod writableIf,
    @Nullable Method newRow,
    int maxRows,
    List<UniqueRule> unique,
    List<String> filledLater) {
  /** Whether the rules of a property, or of a path into one, wait for the write. */
  public boolean isFilledLater(String path) {
    return !filledLater.isEmpty()
        && filledLater.stream().anyMatch(name -> FormPath.isWithin(path, name));
  }

  /** Whether the member or row takes part in a save. */
  public boolean includes(Object form, Object member) {
    return onlyIf == null || onlyIf.holds(form, member);
  }

  /** Whether the member or row is deleted instead of saved. */
  public boolean deletes(Object form, Object member) {
    return delete || (deleteIf != null && deleteIf.holds(form, member));
  }
}
