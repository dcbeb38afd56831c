package dev.composedforms.internal.faces;

import dev.composedforms.FormObject;
import dev.composedforms.internal.conversion.Conversion;
import dev.composedforms.internal.conversion.Converted;
import dev.composedforms.internal.definition.Attribute;
import dev.composedforms.internal.definition.Names;
import dev.composedforms.internal.definition.Property;
import dev.composedforms.internal.form.FormState;
import dev.composedforms.internal.form.Place;
import dev.composedforms.internal.form.Presentation;
import jakarta.el.ELContext;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import java.lang.reflect.Type;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The part of a form that an input edits: an attribute, or a property of a member or row.
 *
 * @param attribute null for a property
 */
record Field(Owner owner, Target target, @Nullable Attribute attribute, Type type, Place place) {

  /** Null for an input that is no form's. */
  static @Nullable Field of(FacesContext context, UIComponent input) {
    Target target = Target.of(context, input);
    return target == null ? null : of(context, target);
  }

  static @Nullable Field of(FacesContext context, Target target) {
    if (!(target.base() instanceof FormObject object)) {
      Owner owner = Owners.find(context, target.base());
      return owner == null ? null : ofProperty(context, owner, target);
    }
    FormState form = FormState.of(object);
    Owners owners = Owners.of(context);
    owners.note(form);
    owners.index(); // which nests a new row, and so gives it the outer form's locale
    Owner owner = new Owner(form, form.form(), "");
    Attribute attribute = form.definition().find(target.name());
    if (attribute == null) {
      return ofProperty(context, owner, target);
    }
    Place place = Place.of(form, object, target.name());
    return new Field(
        owner,
        target,
        attribute,
        attribute.type(),
        place != null ? place : new Place(form.form(), target.name()));
  }

  private static @Nullable Field ofProperty(FacesContext context, Owner owner, Target target) {
    Place place = Place.of(owner.form(), target.base(), target.name());
    Property property =
        place == null
            ? null
            : Owners.of(context).properties.find(place.bean().getClass(), target.name());
    return place == null || property == null
        ? null
        : new Field(owner, target, null, property.type(), place);
  }

  FormState form() {
    return owner.form();
  }

  Conversion conversion() {
    return Presentation.conversion(form(), type);
  }

  /** Whoever converted an input's value, EL must not coerce it: 36.5 would be 36, and nothing 0. */
  Converted fit(FacesContext context, UIComponent input, @Nullable Object value) {
    Locale locale = Notation.of(context, input) == Notation.CHOICE ? Locale.ROOT : form().locale();
    return conversion().convert(value, locale, trims());
  }

  boolean trims() {
    return attribute != null ? attribute.trim() : Names.isTrimmed(target.name());
  }

  /** The input that the form could not convert and still holds; null if there is none. */
  @Nullable Object refusedInput() {
    return attribute != null && form().attributes().refusal(attribute) != null
        ? form().attributes().shown(attribute)
        : null;
  }

  /** Has the form hold refused input. False for a property, which has nowhere to keep it. */
  boolean hold(Converted.Refused refused, @Nullable Object typed) {
    if (attribute != null) {
      form().attributes().set(attribute, refused, typed);
    }
    return attribute != null;
  }

  void write(FacesContext context, @Nullable Object value) {
    ELContext el = context.getELContext();
    el.getELResolver().setValue(el, target.base(), target.name(), value);
  }
}
