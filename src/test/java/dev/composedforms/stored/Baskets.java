package dev.composedforms.stored;

import java.util.List;

/** The rows that {@link BasketForm#fillHalf} starts from, and how to see what became of them. */
public final class Baskets {

  public static final List<String> INSERTS =
      List.of(
          "insert into basket (id, version, owner, budget) values (9001, 1, 'Ann', 10)",
          "insert into basket_item (id, basket_id, name) values (9001, 9001, 'apples')",
          "insert into basket_item (id, basket_id, name) values (9002, 9001, 'pears')",
          "insert into basket_item (id, basket_id, name) values (9003, 9001, 'gift')");

  public static final String CONTENT =
      """
      select owner || ' ' || budget from basket
      union all select name from basket_item
      union all select code from basket_voucher
      """;

  private Baskets() {}
}
