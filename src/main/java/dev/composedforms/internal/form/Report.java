package dev.composedforms.internal.form;

import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.Confirmation;
import dev.composedforms.internal.messages.Labels;
import dev.composedforms.internal.messages.Texts;
import dev.composedforms.internal.persistence.Conflict;
import dev.composedforms.internal.validation.Finding;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words errors as one form shows them: under its names, with its labels. */
final class Report {
  private final FormState form;
  private final Texts texts;
  private final Labels labels;

  Report(FormState form) {
    this.form = form;
    texts = form.texts();
    labels = texts.labels(form.definition().type());
  }

  /** The first name of a path. */
  static String head(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) == '.' || path.charAt(i) == '[') {
        return path.substring(0, i);
      }
    }
    return path;
  }

  /** An error at an attribute or path of the form itself. */
  Problem own(@Nullable String path, String code, String message) {
    Objects.requireNonNull(message, "message");
    if (path == null || path.isEmpty()) {
      return problem(null, code, message, null, new Place(form.form, null));
    }
    Place place =
        head(path).equals(path)
            ? Place.of(form, form.form, path)
            : Place.along(form, form.form, path);
    Attribute attribute = head(path).equals(path) ? null : attributeAt(place);
    String name = attribute == null ? path : attribute.name();
    return problem(name, code, message, name.endsWith("]") ? null : labels.of(name), place);
  }

  Problem refusal(Attribute attribute, Converted.Refused refused) {
    return own(
        attribute.name(), "Conversion", texts.conversion(refused.cause(), refused.arguments()));
  }

  Problem mismatch(Confirmation confirmation) {
    String message =
        texts.interpolate(
            confirmation.rule().message(), labels.of(confirmation.confirmed().name()));
    return own(confirmation.attribute().name(), "Confirms", message);
  }

  Problem tooManyRows(Tree.Overflow overflow) {
    return own(overflow.list(), "TooManyRows", texts.error("TooManyRows", overflow.most()));
  }

  Problem aborted() {
    return own(null, "Aborted", texts.error("Aborted"));
  }

  /** A conflict, as a finding on the object that it is about. */
  Finding finding(Conflict conflict, Object bean) {
    String path = conflict.property() == null ? "" : conflict.property();
    String scope = path.isEmpty() ? ".form" : "";
    Place place = path.indexOf('.') < 0 ? null : Place.along(form, bean, path);
    String message =
        switch (conflict.kind()) {
          case STALE -> texts.error("Stale");
          case UNIQUE -> texts.error("Unique" + scope);
          case TOO_LONG -> texts.error("Invalid" + scope + ".tooLong", conflict.limit());
          case FORBIDDEN_CHARACTER -> texts.error("Invalid" + scope + ".forbiddenCharacter");
          case OUT_OF_RANGE -> texts.error("Invalid.form.outOfRange");
        };
    String code =
        switch (conflict.kind()) {
          case STALE -> "Stale";
          case UNIQUE -> "Unique";
          case TOO_LONG, FORBIDDEN_CHARACTER, OUT_OF_RANGE -> "Invalid";
        };
    return place != null
        ? new Finding(path, code, message, place.bean(), place.property())
        : new Finding(path, code, message, bean, conflict.property());
  }

  /** A broken rule of a member that is no form. */
  Problem of(Member member, Finding finding) {
    String path = finding.path().isEmpty() ? null : finding.path();
    String label = path == null || path.endsWith("]") ? null : labels.of(path);
    return lift(
        member,
        new Problem(
            path,
            finding.code(),
            finding.message(),
            "",
            label,
            new Place(finding.bean(), finding.property())));
  }

  /** A member's error, whose attribute is relative to that member, as this form shows it. */
  Problem lift(Member member, Problem inner) {
    String relative = inner.attribute();
    if (relative == null) {
      return problem(
          member.row < 0 ? null : member.path(),
          inner.code(),
          inner.message(),
          null,
          inner.place());
    }
    String head = head(relative);
    for (Attribute attribute : form.definition().attributes()) {
      if (member.field != null
          && member.field.equals(attribute.source())
          && attribute.propertyName().equals(head)) {
        String path = attribute.name() + relative.substring(head.length());
        return problem(
            path,
            inner.code(),
            inner.message(),
            path.endsWith("]") ? null : labels.of(path),
            inner.place());
      }
    }
    Attribute delegated = attributeAt(inner.place());
    if (delegated != null) {
      return problem(
          delegated.name(),
          inner.code(),
          inner.message(),
          labels.of(delegated.name()),
          inner.place());
    }
    String path = member.path() + "." + relative;
    String stated = inner.label() == null ? null : labels.stated(path);
    return problem(
        path,
        inner.code(),
        inner.message(),
        stated != null ? stated : inner.label(),
        inner.place());
  }

  private @Nullable Attribute attributeAt(@Nullable Place place) {
    for (Attribute attribute :
        place == null ? List.<Attribute>of() : form.definition().attributes()) {
      Bound bound = attribute.source() == null ? null : Bound.of(form, attribute);
      if (bound != null && Objects.equals(bound.place(), place)) {
        return attribute;
      }
    }
    return null;
  }

  private Problem problem(
      @Nullable String path,
      String code,
      String message,
      @Nullable String label,
      @Nullable Place place) {
    return new Problem(path, code, message, labels.fullMessage(path, label, message), label, place);
  }

  /** Shows in each form the errors that its nested forms have got since they were validated. */
  static void liftAll(Member outer) {
    for (Member member : outer.children) {
      if (member.state != null && member.isSaved()) {
        liftAll(member);
        for (Problem problem : member.state.errors().problems()) {
          member.owner.errors().put(new Report(member.owner).lift(member, problem));
        }
      }
    }
  }
}
