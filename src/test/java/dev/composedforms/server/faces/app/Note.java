package dev.composedforms.server.faces.app;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.validation.constraints.NotBlank;

/** A bean that has nothing to do with forms. */
@Named
@RequestScoped
public class Note {
  @NotBlank private String text;
  private int count = 5;

  public String getText() {
    return text;
  }

  public void setText(String text) {
    this.text = text;
  }

  public int getCount() {
    return count;
  }

  public void setCount(int count) {
    this.count = count;
  }
}
