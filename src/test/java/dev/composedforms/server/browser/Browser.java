package dev.composedforms.server.browser;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.Alert;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/**
 * One headless Chromium for a test class. Each test starts in English, with one tab and no cookies.
 *
 * <pre>
 * &#64;RegisterExtension static final Browser browser = new Browser();
 * </pre>
 *
 * <p>A {@code target} is an element's id as it is ({@code form:email}), or else a CSS selector.
 */
public final class Browser implements BeforeEachCallback, AfterAllCallback {

  private static final String FIND_ALL =
      """
      const [target, clientId] = arguments;
      const one = document.getElementById(target);
      return one ? [one] : clientId ? [] : [...document.querySelectorAll(target)];
      """;

  private ChromeDriver driver;
  private String firstTab;

  @Override
  public void beforeEach(ExtensionContext context) {
    if (driver == null) {
      driver = Chromium.start();
      firstTab = driver.getWindowHandle();
    }
    for (String tab : driver.getWindowHandles()) {
      if (!tab.equals(firstTab)) {
        driver.switchTo().window(tab).close();
      }
    }
    switchTo(firstTab);
    startAfresh();
    acceptLanguage("en");
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      Chromium.quit(driver);
      driver = null;
    }
  }

  /** Drops the cookies, which to the server is the same as a session that has timed out. */
  public void endSession() {
    driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
  }

  /**
   * Ends the session, and empties this tab's history. At 50 entries Chromium drops a page that a
   * script has left, however recent, and Back would then lead to an earlier test's page.
   */
  public void startAfresh() {
    endSession();
    driver.executeCdpCommand("Page.resetNavigationHistory", Map.of());
  }

  /** Sets the Accept-Language header of this tab: "de", or "de-CH,de,en". */
  public void acceptLanguage(String languages) {
    driver.executeCdpCommand(
        "Emulation.setUserAgentOverride",
        Map.of("userAgent", script("return navigator.userAgent"), "acceptLanguage", languages));
  }

  public void open(URL application, String page) {
    driver.get(application + page);
  }

  /** Opens the page in a new tab of the same session, and returns the tab that was left. */
  public String openTab(String address) {
    String left = driver.getWindowHandle();
    driver.switchTo().newWindow(WindowType.TAB);
    acceptLanguage("en");
    driver.get(address);
    return left;
  }

  public String currentTab() {
    return driver.getWindowHandle();
  }

  /** Returns the tab that was left. */
  public String switchTo(String tab) {
    String left = driver.getWindowHandles().size() > 1 ? driver.getWindowHandle() : tab;
    driver.switchTo().window(tab);
    return left;
  }

  /** Replaces what the field holds, and leaves the focus in it. */
  public void type(String target, String text) {
    Gestures.type(driver, find(target), text);
  }

  public void tick(String target, boolean ticked) {
    WebElement box = find(target);
    if (box.isSelected() != ticked) {
      box.click();
    }
  }

  /** Chooses just the options with these texts. */
  public void select(String target, String... options) {
    Select menu = new Select(find(target));
    if (menu.isMultiple()) {
      menu.deselectAll();
    }
    List.of(options).forEach(menu::selectByVisibleText);
  }

  /** Clicks what sends a request, and waits for the new page or the Ajax response. */
  public void click(String target) {
    WebElement button = find(target);
    awaitAnswerTo(() -> Gestures.click(driver, button));
  }

  /** Clicks again before the first click has its reply, and waits for the last reply. */
  public void doubleClick(String target) {
    WebElement button = find(target);
    delayReplies(300);
    try {
      awaitAnswerTo(
          () ->
              script(
                  "const b = arguments[0]; b.click(); setTimeout(() => b.click(), 100)", button));
    } finally {
      delayReplies(0);
    }
  }

  /** Clicks what asks before it sends a request, and returns the question. */
  public String clickAndAnswer(String target, boolean yes) {
    StringBuilder question = new StringBuilder();
    Runnable answer =
        () -> {
          find(target).click();
          Alert alert = driver.switchTo().alert();
          question.append(alert.getText());
          if (yes) {
            alert.accept();
          } else {
            alert.dismiss();
          }
        };
    if (yes) {
      awaitAnswerTo(answer);
    } else {
      answer.run();
    }
    return question.toString();
  }

  public void back() {
    driver.navigate().back();
  }

  public void reload() {
    driver.navigate().refresh();
  }

  /** In this tab, until it is called with 0. The server gets each request at once. */
  public void delayReplies(int milliseconds) {
    emulateNetwork(false, milliseconds);
  }

  /** No request of this tab leaves the browser meanwhile. */
  public void offline(Runnable steps) {
    emulateNetwork(true, 0);
    try {
      steps.run();
    } finally {
      emulateNetwork(false, 0);
    }
  }

  private void emulateNetwork(boolean offline, int latency) {
    driver.executeCdpCommand("Network.enable", Map.of());
    driver.executeCdpCommand(
        "Network.emulateNetworkConditions",
        Map.of(
            "offline",
            offline,
            "latency",
            latency,
            "downloadThroughput",
            -1,
            "uploadThroughput",
            -1));
  }

  /** Presses keys wherever the focus is, and does not wait. */
  public void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  public void awaitAnswerTo(Runnable action) {
    Responses.await(driver, action);
  }

  public String text(String target) {
    return find(target).getText();
  }

  public List<String> texts(String target) {
    return findAll(target).stream().map(WebElement::getText).toList();
  }

  /** What the field holds now. */
  public String value(String target) {
    return find(target).getDomProperty("value");
  }

  /** Null if the element has no such attribute. */
  public String attribute(String target, String name) {
    return find(target).getDomAttribute(name);
  }

  public WebElement focused() {
    driver.executeAsyncScript("requestAnimationFrame(arguments[0])"); // autofocus waits for a frame
    return driver.switchTo().activeElement();
  }

  public String address() {
    return driver.getCurrentUrl();
  }

  public WebElement find(String target) {
    List<WebElement> found = findAll(target);
    if (found.isEmpty()) {
      Object page = script("return document.documentElement.innerText");
      throw new AssertionError("No " + target + " on " + address() + ", which reads:\n" + page);
    }
    return found.get(0);
  }

  public List<WebElement> findAll(String target) {
    boolean clientId = target.matches("[\\w-]+(:[\\w-]+)+");
    return ((List<?>) script(FIND_ALL, target, clientId))
        .stream().map(WebElement.class::cast).toList();
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Writes the whole page, laid out at that width, under {@code target/screenshots}. */
  public Path screenshot(String name, int width) {
    return Screenshots.take(driver, name, width);
  }

  /** How wide the page is in a window of that width. More means scrolling sideways. */
  public long contentWidthAt(int width) {
    return Screenshots.contentWidthAt(driver, width);
  }
}
