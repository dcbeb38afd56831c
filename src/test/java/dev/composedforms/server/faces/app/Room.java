package dev.composedforms.server.faces.app;

import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Min;
import java.io.Serializable;

@Embeddable
public class Room implements Serializable {
  private static final long serialVersionUID = 1L;

  @Min(1)
  private Integer beds;

  public Integer getBeds() {
    return beds;
  }

  public void setBeds(Integer beds) {
    this.beds = beds;
  }
}
