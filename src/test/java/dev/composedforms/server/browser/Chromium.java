package dev.composedforms.server.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the headless Chromium on the PATH, which then reaches nothing but loopback. */
final class Chromium {

  private Chromium() {}

  /** Where there is none, the test is skipped, or fails if {@code browser.required} is true. */
  static ChromeDriver start() {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome", "chrome");
    Optional<File> driver = onPath("chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      String reason = "The browser tests need chromium and chromedriver on the PATH.";
      return Boolean.getBoolean("browser.required") ? fail(reason) : abort(reason);
    }
    // Given both executables, Selenium never runs Selenium Manager, which downloads and reports.
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(),
        options().setBinary(browser.get()));
  }

  private static ChromeOptions options() {
    ChromeOptions options =
        new ChromeOptions()
            .addArguments(
                "--headless",
                "--window-size=1100,800",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
    // Chromium refuses to start its sandbox as root.
    boolean root = "root".equals(System.getProperty("user.name"));
    return root ? options.addArguments("--no-sandbox") : options;
  }

  private static Optional<File> onPath(String... names) {
    String[] directories = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, name + ".exe"))
        .flatMap(name -> Stream.of(directories).map(directory -> new File(directory, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
