package dev.flashlang.internal.engine.pass;

/**
 * Unwinds a kernel once the pass has a failure to report. It is an error so that an operator's
 * {@code catch} lets it pass.
 */
final class Stopped extends Error {
  private static final long serialVersionUID = 1;

  Stopped() {
    super("the run has stopped", null, false, false);
  }
}
