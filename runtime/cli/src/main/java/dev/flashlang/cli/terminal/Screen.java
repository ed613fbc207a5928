package dev.flashlang.cli.terminal;

/**
 * Whether a person is watching. Java cannot tell for each stream, so {@code ./flash} says it in
 * system properties.
 *
 * @param showsTables whether standard output is a terminal
 * @param showsProgress whether standard error is a terminal that no other command writes to
 * @param isPiped whether standard output is a pipe
 */
public record Screen(boolean showsTables, boolean showsProgress, boolean isPiped, int columns) {
  /** A pipe or a file. */
  public static final Screen NONE = new Screen(false, false, false, 80);

  private static final int NARROWEST = 20;

  static Screen fromProperties() {
    int columns = Integer.getInteger("flash.screen.columns", 0);
    return new Screen(
        Boolean.getBoolean("flash.screen.tables"),
        Boolean.getBoolean("flash.screen.progress"),
        Boolean.getBoolean("flash.screen.piped"),
        columns < NARROWEST ? NONE.columns() : columns);
  }
}
