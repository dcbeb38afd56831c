package dev.composedforms.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.Serializable;

@Entity
@Table(
    name = "line",
    uniqueConstraints =
        @UniqueConstraint(
            name = "uk_line_sku",
            columnNames = {"order_id", "sku"}))
public class Line implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.SEQUENCE)
  private Long id;

  @ManyToOne(optional = false)
  @JoinColumn(name = "order_id", nullable = false)
  private Order order;

  @NotBlank private String sku;

  @Min(1)
  private Integer qty;

  protected Line() {}

  public Line(Order order, String sku, Integer qty) {
    this.order = order;
    this.sku = sku;
    this.qty = qty;
  }

  public Long getId() {
    return id;
  }

  public dev.composedforms.domain.Order getOrder() {
    return order;
  }

  public void setOrder(Order order) {
    this.order = order;
  }

  public String getSku() {
    return sku;
  }

  public void setSku(String sku) {
    this.sku = sku;
  }

  public Integer getQty() {
    return qty;
  }

  public void setQty(Integer qty) {
    this.qty = qty;
  }
}
