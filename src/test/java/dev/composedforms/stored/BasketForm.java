package dev.composedforms.stored;

import dev.composedforms.ComposedForm;
import dev.composedforms.Delegates;
import dev.composedforms.FormAttribute;
import dev.composedforms.FormMember;
import dev.composedforms.FormObject;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A form with each kind of state that is stored, and no field that a container fills. */
@ComposedForm
public class BasketForm extends FormObject {
  private static final long serialVersionUID = 1L;

  @FormMember
  @Delegates({"owner", "budget"})
  private Basket basket = new Basket();

  @FormMember private List<Item> items = new ArrayList<>();
  @FormMember private Voucher welcome = new Voucher("WELCOME");
  @FormAttribute private LocalDate delivery;
  @FormAttribute private boolean giftDeclined;

  /** Call it in a transaction: the basket is managed then, and so its input stays pending. */
  public void fillHalf(EntityManager em) {
    setLocale(Locale.GERMANY);
    basket = em.find(Basket.class, 9001L);
    Item pears = em.find(Item.class, 9002L);
    items = new ArrayList<>(List.of(em.find(Item.class, 9001L), pears, new Item(basket, "plums")));
    removeRow(pears);
    addGift(em.find(Item.class, 9003L));
    members().add(new Item(basket, "wrapping")).onlyIf(this::isGiftWanted);
    assign(Map.of("owner", "Bea", "budget", "viel", "delivery", "24.12.2030"));
  }

  /** A method reference, since a lambda's stored name is the compiler's choice. */
  protected void addGift(Item gift) {
    members().add(gift).deleteIf(this::isGiftDeclined);
  }

  public boolean isGiftDeclined() {
    return giftDeclined;
  }

  public boolean isGiftWanted() {
    return !giftDeclined;
  }

  public List<Item> getItems() {
    return items;
  }
}
