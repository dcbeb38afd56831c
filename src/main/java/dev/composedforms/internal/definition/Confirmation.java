package dev.composedforms.internal.definition;

import dev.composedforms.Confirms;
import jakarta.validation.groups.Default;
import java.util.List;
import java.util.stream.Stream;

/** An own attribute that must equal another. */
public record Confirmation(Attribute attribute, Attribute confirmed, Confirms rule) {
  /** Whether the rule belongs to one of these validation groups. */
  public boolean appliesTo(Class<?>[] active) {
    List<Class<?>> groups =
        rule.groups().length == 0 ? List.of(Default.class) : List.of(rule.groups());
    return groups.stream().anyMatch(group -> Stream.of(active).anyMatch(group::isAssignableFrom));
  }
}
