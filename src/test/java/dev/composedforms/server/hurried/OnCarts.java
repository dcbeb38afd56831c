package dev.composedforms.server.hurried;

import dev.composedforms.server.browser.Browser;
import java.util.List;

/**
 * The cases are interfaces, so that they run with the view's state on the server and the client.
 */
interface OnCarts {
  Browser browser();

  Carts carts();

  /** Opens the first cart in the browser, in a new session. */
  default Tab open(Screen screen) {
    browser().startAfresh();
    carts().reset();
    Tab tab = new BrowserTab(browser(), carts().application(), screen);
    tab.open("?cart=" + Carts.FIRST);
    return tab;
  }

  default void open(String page) {
    browser().startAfresh();
    carts().reset();
    browser().open(carts().application(), page);
  }

  /** Those of a page that is no {@link Screen}. */
  default List<String> messages() {
    return browser().texts("#all li");
  }
}
