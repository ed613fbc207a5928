package dev.flashlang.cli.terminal;

import java.io.PrintStream;

/**
 * The last line of a terminal, drawn over and over. Other output holds its lock while it writes.
 */
final class StatusLine {
  private static final String CLEAR = "\r\033[K";

  private final PrintStream terminal;
  private final int columns;
  private boolean isDrawn;
  private boolean isFree = true;
  private boolean isEnded;

  StatusLine(PrintStream terminal, int columns) {
    this.terminal = terminal;
    this.columns = columns;
  }

  /** Returns the room for text. A line that reached the last column would wrap. */
  int width() {
    return columns - 1;
  }

  synchronized void draw(String text) {
    if (isFree && !isEnded) {
      terminal.print(CLEAR + TextWidths.cut(text, width()));
      isDrawn = true;
    }
  }

  synchronized void erase() {
    if (isDrawn) {
      terminal.print(CLEAR);
      isDrawn = false;
    }
  }

  /** Erases the line before other output. It is not drawn again until that output ends a line. */
  synchronized void eraseBeforeOutput(boolean endsLine) {
    erase();
    isFree = endsLine;
  }

  /** Erases the line for good, to leave it clean for the shell's prompt. */
  synchronized void eraseForGood() {
    erase();
    isEnded = true;
  }
}
