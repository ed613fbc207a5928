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
  private boolean isRetired;

  StatusLine(PrintStream terminal, int columns) {
    this.terminal = terminal;
    this.columns = columns;
  }

  /** Returns the room for text. A line that reached the last column would wrap. */
  int width() {
    return columns - 1;
  }

  synchronized void draw(String text) {
    if (isFree && !isRetired) {
      terminal.print(CLEAR + Widths.cut(text, width()));
      isDrawn = true;
    }
  }

  synchronized void erase() {
    if (isDrawn) {
      terminal.print(CLEAR);
      isDrawn = false;
    }
  }

  /** Makes way for other output, and stays away while that has a line unfinished. */
  synchronized void yieldTo(boolean endsLine) {
    erase();
    isFree = endsLine;
  }

  /** Leaves the line clean for the shell's prompt. */
  synchronized void retire() {
    erase();
    isRetired = true;
  }
}
