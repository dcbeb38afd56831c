package dev.composedforms.stored;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.validation.constraints.NotBlank;
import java.io.Serializable;

@Entity(name = "BasketItem")
@Table(name = "basket_item")
public class Item implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @ManyToOne
  @JoinColumn(name = "basket_id")
  private Basket basket;

  @NotBlank private String name;

  protected Item() {}

  Item(Basket basket, String name) {
    this.basket = basket;
    this.name = name;
  }

  public String getName() {
    return name;
  }
}
