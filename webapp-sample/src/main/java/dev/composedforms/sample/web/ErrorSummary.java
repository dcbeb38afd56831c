package dev.composedforms.sample.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs each Faces message with its input, which {@code h:messages} cannot link to. */
@Named
@RequestScoped
public class ErrorSummary {

  /** The input is null for an error of the whole form. */
  public record Entry(@Nullable String input, String text) {}

  @Inject FacesContext faces;

  public List<Entry> getEntries() {
    List<Entry> entries = new ArrayList<>();
    faces
        .getClientIdsWithMessages()
        .forEachRemaining(
            input -> {
              for (FacesMessage message : faces.getMessageList(input)) {
                entries.add(new Entry(input, message.getSummary()));
              }
            });
    return entries;
  }
}
