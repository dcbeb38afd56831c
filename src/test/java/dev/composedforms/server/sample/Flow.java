package dev.composedforms.server.sample;

import dev.composedforms.server.browser.Browser;

/**
 * Tests of one part of the sample. They are interfaces so that one class, and thus one deployment,
 * runs them all. They share a database, so each uses addresses of its own.
 */
interface Flow {
  Visitor visitor();

  default Browser browser() {
    return visitor().browser();
  }
}
