package dev.composedforms.manual;

import java.io.Serializable;

public record Sku(String code) implements Serializable {
  public Sku {
    if (!code.matches("[A-Z]{2}-\\d+")) {
      throw new IllegalArgumentException(code);
    }
  }
}
