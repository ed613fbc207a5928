package dev.flashlang.cli.terminal;

import java.io.IOException;

/** Standard output takes no more. It is unchecked so that a {@code PrintStream} cannot hide it. */
public final class OutputFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean isClosedPipe;

  /** The system's message may be translated, but a pipe can fail in only one way. */
  OutputFailure(IOException cause, boolean isPiped) {
    super("cannot write to standard output: " + cause.getMessage(), cause);
    isClosedPipe = isPiped || "Broken pipe".equals(cause.getMessage());
  }

  /** Returns whether the reader has left, as {@code head} does. */
  public boolean isClosedPipe() {
    return isClosedPipe;
  }
}
