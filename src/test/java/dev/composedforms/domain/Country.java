package dev.composedforms.domain;

import dev.composedforms.OnCreate;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotNull;
import java.io.Serializable;

/** Has an assigned id and no version, so a new object looks just like a stored one. */
@Entity
@Table(name = "country")
public class Country implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id private String code;

  @NotNull(groups = OnCreate.class)
  private String name;

  public Country() {}

  public Country(String code, String name) {
    this.code = code;
    this.name = name;
  }

  public String getCode() {
    return code;
  }

  public void setCode(String code) {
    this.code = code;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }
}
