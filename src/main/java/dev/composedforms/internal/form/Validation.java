package dev.composedforms.internal.form;

import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.BasicValues;
import dev.composedforms.internal.definition.Confirmation;
import dev.composedforms.internal.definition.Event;
import dev.composedforms.internal.persistence.Conflict;
import dev.composedforms.internal.validation.Finding;
import dev.composedforms.internal.validation.Groups;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds all errors of a form and its members, in their stable order. */
final class Validation {
  private static final int LAST = Integer.MAX_VALUE;

  /** An error, with the position of its member in the form and of its property in the member. */
  private record Ranked(int member, int property, Problem problem) {}

  private static final Comparator<Ranked> ORDER =
      Comparator.comparingInt(Ranked::member).thenComparingInt(Ranked::property);
  private static final Comparator<Finding> STABLE =
      Comparator.comparing((Finding finding) -> finding.path().length())
          .thenComparing(Finding::path)
          .thenComparing(Finding::code)
          .thenComparing(Finding::message);

  private final Run run;
  private final Class<?> @Nullable [] groups;
  private Map<Object, List<Conflict>> taken = Map.of();

  /**
   * Without groups, it checks only what no save may pass over: conversion and the number of rows.
   */
  Validation(Run run, Class<?> @Nullable [] groups) {
    this.run = run;
    this.groups = groups;
  }

  boolean passes() {
    run.open();
    try {
      if (groups != null && run.hasValidationCallbacks()) {
        run.guardManagedMembers();
      }
      Levels levels = new Levels(run, run::readTree);
      for (Levels.Entry next = levels.next(); next != null; next = levels.next()) {
        call(next.form(), Event.BEFORE_VALIDATION);
      }
      Tree tree = levels.tree();
      for (Member member : tree.members) {
        if (member.store != null && !run.beginsEmpty(member.store)) {
          run.pauseFlushing(member.store);
        }
      }
      if (groups != null) {
        taken = UniqueValues.taken(run, tree);
      }
      check(tree, tree.root, run.root);
      for (Tree.Overflow overflow : tree.overflows) {
        if (tree.passesOver(overflow.form().form)) {
          run.root.errors().put(new Report(run.root).tooManyRows(overflow));
        }
      }
    } catch (Abort abort) {
      Failures.aborted(run);
    }
    return run.root.errors().isEmpty();
  }

  private void call(FormState form, Event event) {
    if (groups != null) {
      run.call(form, event);
    }
  }

  private void check(Tree tree, Member node, FormState form) {
    List<Ranked> found = new ArrayList<>(0);
    for (int position = 0; position < node.children.size(); position++) {
      Member member = node.children.get(position);
      if (member.isSaved() && member.state != null) {
        check(tree, member, member.state);
        for (Problem problem : member.state.errors().problems()) {
          found.add(new Ranked(position, 0, new Report(form).lift(member, problem)));
        }
      } else if (member.isSaved() && groups != null) {
        for (Finding finding : findings(tree, member, groups)) {
          found.add(
              new Ranked(
                  position,
                  position(member, finding.path()),
                  new Report(form).of(member, finding)));
        }
      }
    }
    List<Problem> refusals = addRefusals(tree, node, form, found);
    for (Problem problem : ownProblems(tree, node, form)) {
      Attribute attribute =
          problem.attribute() == null
              ? null
              : form.definition().find(Report.head(problem.attribute()));
      found.add(new Ranked(LAST, attribute == null ? LAST : attribute.index(), problem));
    }
    if (!found.isEmpty()) {
      found.sort(ORDER);
      form.errors().replaceAll(found.stream().map(Ranked::problem).toList());
    }
    keepOnly(refusals, form);
    if (form.definition().callbacks().has(Event.AFTER_VALIDATION)) {
      call(form, Event.AFTER_VALIDATION);
      Report.liftAll(node);
      keepOnly(refusals, form);
    }
  }

  private List<Finding> findings(Tree tree, Member member, Class<?>[] extra) {
    FormState form = member.owner;
    List<Finding> broken =
        form.services()
            .rules()
            .check(member.object, extra, member.isStored(run), form.locale(), tree);
    List<Conflict> unfit =
        member.store == null ? List.of() : member.store.unfitTexts(member.object);
    List<Conflict> duplicates = taken.getOrDefault(member.object, List.of());
    if (broken.isEmpty() && unfit.isEmpty() && duplicates.isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>(broken);
    findings.sort(STABLE);
    for (Conflict conflict : unfit) {
      // The entity's own rule, such as @Size, says it better.
      if (broken.stream().noneMatch(finding -> finding.path().equals(conflict.property()))) {
        findings.add(new Report(form).finding(conflict, member.object));
      }
    }
    duplicates.forEach(conflict -> findings.add(new Report(form).finding(conflict, member.object)));
    return findings;
  }

  private static int position(Member member, String path) {
    return member.owner.services().rules().position(member.object.getClass(), Report.head(path));
  }

  /** Adds the input that could not be converted, unless it is for a member that is not saved. */
  private static List<Problem> addRefusals(
      Tree tree, Member node, FormState form, List<Ranked> found) {
    List<Problem> refusals = new ArrayList<>(0);
    for (Attribute attribute : form.definition().attributes()) {
      Converted.Refused refused = form.attributes().refusal(attribute);
      if (refused != null) {
        Problem problem = new Report(form).refusal(attribute, refused);
        Object source = attribute.source() == null ? null : form.values().targets().of(attribute);
        Member member = source == null ? null : tree.find(source);
        int position = member == null ? -1 : node.children.indexOf(member);
        if (member == null || member.isSaved()) {
          refusals.add(problem);
          found.add(
              member == null || position < 0
                  ? new Ranked(LAST, attribute.index(), problem)
                  : new Ranked(
                      position,
                      member.state != null ? LAST : position(member, attribute.propertyName()),
                      problem));
        }
      }
    }
    return refusals;
  }

  private List<Problem> ownProblems(Tree tree, Member node, FormState form) {
    List<Problem> problems = new ArrayList<>(0);
    for (Tree.Overflow overflow : tree.overflows) {
      if (overflow.form().equals(form)) {
        problems.add(new Report(form).tooManyRows(overflow));
      }
    }
    if (groups != null) {
      List<Finding> broken =
          form.services().rules().check(form.form, groups, node.isStored(run), form.locale(), tree);
      broken.stream()
          .sorted(STABLE)
          .forEach(
              finding ->
                  problems.add(
                      new Report(form).own(finding.path(), finding.code(), finding.message())));
      for (Confirmation confirmation : form.definition().confirmations()) {
        if (!matches(form, confirmation)
            && Groups.isDue(
                confirmation.rule().groups(),
                form.definition().type(),
                groups,
                node.isStored(run))) {
          problems.add(new Report(form).mismatch(confirmation));
        }
      }
    }
    problems.addAll(form.errors().problems());
    return problems;
  }

  private static boolean matches(FormState form, Confirmation confirmation) {
    Attributes attributes = form.attributes();
    Object value = attributes.value(confirmation.attribute());
    return value == null
        || attributes.refusal(confirmation.confirmed()) != null
        || BasicValues.same(value, attributes.value(confirmation.confirmed()));
  }

  /** What the rules say about an attribute whose input was refused is about an older value. */
  private static void keepOnly(List<Problem> refusals, FormState form) {
    for (Problem refusal : refusals) {
      form.errors()
          .dropIf(
              problem ->
                  Objects.equals(problem.attribute(), refusal.attribute())
                      && !problem.equals(refusal));
    }
  }
}
