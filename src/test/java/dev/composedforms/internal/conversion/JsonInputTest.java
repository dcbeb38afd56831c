package dev.composedforms.internal.conversion;

import static dev.composedforms.internal.conversion.Typing.cause;
import static dev.composedforms.internal.conversion.Typing.value;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class JsonInputTest {

  @Test
  void jsonValuesConvertAsTheirPlainValuesDo() {
    Object text = json(JsonString.class, JsonValue.ValueType.STRING, " 36 ");
    Object number = json(JsonNumber.class, JsonValue.ValueType.NUMBER, new BigDecimal("1.500"));
    assertThat(value(int.class, text)).isEqualTo(36);
    assertThat(value(String.class, text)).isEqualTo("36");
    assertThat(value(double.class, number, "de")).isEqualTo(1.5);
    assertThat(value(boolean.class, JsonValue.TRUE)).isEqualTo(true);
    assertThat(value(String.class, JsonValue.NULL)).isNull();
    assertThat(value(List.class, List.of(text, JsonValue.FALSE))).isEqualTo(List.of("36", false));
    assertThat(value(List.class, JsonValue.EMPTY_JSON_ARRAY)).isEqualTo(List.of());
    assertThat(value(List.class, JsonValue.NULL)).isEqualTo(List.of());
    assertThat(cause(String.class, JsonValue.EMPTY_JSON_OBJECT)).isEqualTo("type");
  }

  @Test
  void conversionRunsWithTheJdkAlone() throws Exception {
    URL[] library = {Conversions.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(library, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(Conversions.class.getName());
      Object conversions = type.getConstructor(Collection.class).newInstance(List.of());
      Object conversion = type.getMethod("of", Type.class).invoke(conversions, int.class);
      Object converted =
          loader
              .loadClass(Conversion.class.getName())
              .getMethod("convert", Object.class, Locale.class, boolean.class)
              .invoke(conversion, 36L, Locale.ROOT, true);
      assertThat(converted).hasToString(new Converted.Value(36).toString());
    }
  }

  // The build has the API of JSON-P, but no implementation.
  private static Object json(Class<?> type, JsonValue.ValueType kind, Object content) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> method.getName().equals("getValueType") ? kind : content);
  }
}
