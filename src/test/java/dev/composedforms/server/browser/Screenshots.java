package dev.composedforms.server.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** Pictures of whole pages, for people to look at. */
final class Screenshots {

  private static final Path DIRECTORY =
      Path.of("target", "screenshots", System.getProperty("arquillian.launch", ""));

  private Screenshots() {}

  static Path take(ChromeDriver driver, String name, int width) {
    try {
      resize(driver, width, 400);
      resize(driver, width, driver.executeScript("return document.documentElement.scrollHeight"));
      Path file = Files.createDirectories(DIRECTORY).resolve(name + "-" + width + ".png");
      return Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  static long contentWidthAt(ChromeDriver driver, int width) {
    try {
      resize(driver, width, 400);
      return (Long) driver.executeScript("return document.documentElement.scrollWidth");
    } finally {
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Emulated, since a window cannot be as narrow as a phone. */
  private static void resize(ChromeDriver driver, int width, Object height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }
}
