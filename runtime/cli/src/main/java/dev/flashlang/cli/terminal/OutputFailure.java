package dev.flashlang.cli.terminal;

import java.io.IOException;

/**
 * A write to standard output has failed. It is unchecked so that a {@code PrintStream} cannot hide
 * it.
 */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean isClosedPipe;

  /**
   * Takes any failure of a pipe to mean that its reader has closed it. The message alone cannot
   * tell, since the operating system may translate it.
   */
  OutputFailure(IOException cause, boolean isPiped) {
    super("cannot write to standard output: " + cause.getMessage(), cause);
    isClosedPipe = isPiped || "Broken pipe".equals(cause.getMessage());
  }

  /** Returns whether the reader has left, as {@code head} does. */
  public boolean isClosedPipe() {
    return isClosedPipe;
  }
}
