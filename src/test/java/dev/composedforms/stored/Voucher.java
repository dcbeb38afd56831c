package dev.composedforms.stored;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;

/** Its id is assigned and it has no version, so only the form knows whether it is new. */
@Entity(name = "BasketVoucher")
@Table(name = "basket_voucher")
public class Voucher implements Serializable {
  private static final long serialVersionUID = 1L;

  @Id private String code;

  protected Voucher() {}

  Voucher(String code) {
    this.code = code;
  }
}
