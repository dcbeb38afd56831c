package dev.composedforms.sample.order;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** So many of one article. An order names each article once. */
@Entity
@Table(uniqueConstraints = @UniqueConstraint(columnNames = {"order_id", "sku"}))
public class Line implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  @Version private @Nullable Long version;

  @ManyToOne(optional = false)
  @JoinColumn(name = "order_id", nullable = false)
  private @Nullable Order order;

  @NotBlank
  @Size(max = 40)
  private @Nullable String sku;

  @SuppressWarnings("MultipleNullnessAnnotations") // Null while it is edited, never when stored.
  @NotNull
  @Min(1)
  @Max(999)
  private @Nullable Integer qty;

  protected Line() {}

  public Line(Order order) {
    this.order = order;
  }

  public @Nullable String getSku() {
    return sku;
  }

  public void setSku(@Nullable String sku) {
    this.sku = sku;
  }

  public @Nullable Integer getQty() {
    return qty;
  }

  public void setQty(@Nullable Integer qty) {
    this.qty = qty;
  }
}
