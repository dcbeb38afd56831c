package dev.composedforms.manual;

import dev.composedforms.FormConverter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;

@ApplicationScoped
public class SkuConverter implements FormConverter<Sku> {
  @Override
  public Class<Sku> type() {
    return Sku.class;
  }

  @Override
  public Sku parse(String text, Locale locale) {
    return new Sku(text.toUpperCase(Locale.ROOT));
  }

  @Override
  public String format(Sku sku, Locale locale) {
    return sku.code();
  }

  @Override
  public Sku example() {
    return new Sku("AB-1234");
  }
}
