package dev.composedforms.sample.order;

/** How fast an order travels. */
public enum Shipping {
  STANDARD,
  EXPRESS
}
