package dev.composedforms.server.faces;

import dev.composedforms.server.browser.Browser;

/** The cases are interfaces so that they can share a deployment: Payara boots anew for each. */
interface OnSite {
  Site site();

  default Browser browser() {
    return site().browser();
  }
}
