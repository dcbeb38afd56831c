package dev.composedforms.internal.form;

import dev.composedforms.internal.validation.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A validation that a {@link Screen} asks for, with the input that never reached the form. */
public final class Review {
  private static final Class<?>[] NO_GROUPS = {};

  /**
   * Input that the screen has turned down. It is the only error of its place.
   *
   * @param bean the form or the member that the input is for
   * @param name the attribute there, or the path to the property
   * @param fullMessage null if the message is to get the form's label
   */
  public record Objection(
      Object bean,
      String name,
      Place place,
      String code,
      String message,
      @Nullable String fullMessage) {}

  private final Tree tree;
  private final Map<Member, List<Problem>> added = new HashMap<>();

  private Review(Tree tree) {
    this.tree = tree;
  }

  /** Replaces the form's errors, and does not tell the screen. */
  public static void validate(FormState form, List<Objection> objections) {
    try (Run run = new Run(form)) {
      new Validation(run, NO_GROUPS).passes();
      if (!objections.isEmpty()) {
        new Review(run.tree != null ? run.tree : run.readTree()).merge(objections);
      }
    }
  }

  private void merge(List<Objection> objections) {
    Set<@Nullable Place> places = new HashSet<>();
    for (Objection objection : objections) {
      places.add(objection.place());
      report(objection);
    }
    added.forEach(
        (holder, problems) -> {
          Errors errors = Objects.requireNonNull(holder.state).errors();
          List<Problem> all = new ArrayList<>(errors.problems());
          all.removeIf(problem -> places.contains(problem.place()));
          all.addAll(problems);
          Map<Member, Integer> positions = new HashMap<>();
          holder.children.forEach(child -> positions.put(child, positions.size()));
          all.sort(Comparator.comparingInt(problem -> position(problem, positions)));
          errors.replaceAll(all);
        });
  }

  /** Words the objection for each form from its own up to the root. */
  private void report(Objection objection) {
    Member member = Objects.requireNonNullElse(tree.find(objection.bean()), tree.root);
    String name = objection.name();
    Problem problem =
        member.state != null
            ? new Report(member.state).own(name, objection.code(), objection.message())
            : new Report(member.owner)
                .of(
                    member,
                    new Finding(name, objection.code(), objection.message(), member.object, name));
    Member holder = member.state != null ? member : member.parent;
    while (holder != null) {
      added.computeIfAbsent(holder, unused -> new ArrayList<>()).add(stated(objection, problem));
      if (holder.parent != null) {
        problem = new Report(holder.owner).lift(holder, problem);
      }
      holder = holder.parent;
    }
  }

  private static Problem stated(Objection objection, Problem worded) {
    String full = objection.fullMessage();
    return new Problem(
        worded.attribute(),
        worded.code(),
        worded.message(),
        full != null ? full : worded.fullMessage(),
        full != null ? null : worded.label(),
        objection.place());
  }

  /** The position of the member that an error is in; the form's own errors come last. */
  private int position(Problem problem, Map<Member, Integer> positions) {
    Member member = problem.place() == null ? null : tree.find(problem.place().bean());
    while (member != null && !positions.containsKey(member)) {
      member = member.parent;
    }
    return positions.getOrDefault(member, Integer.MAX_VALUE);
  }
}
