package dev.flashlang.internal.threaded.frame;

/**
 * Unwinds a kernel once the pass has a failure to report. It is an error so that an operator's
 * {@code catch} lets it pass.
 */
final class PassStopped extends Error {
  private static final long serialVersionUID = 1;

  PassStopped() {
    super("the run has stopped", null, false, false);
  }
}
