package dev.flashlang.cli.terminal;

/**
 * Which of the standard streams are terminals. Java cannot tell that for each stream, so {@code
 * ./flash} says it in system properties.
 *
 * @param showsTables whether standard output is a terminal
 * @param showsProgress whether standard error is a terminal that no other command writes to
 * @param isPiped whether standard output is a pipe
 */
public record ScreenSettings(
    boolean showsTables, boolean showsProgress, boolean isPiped, int columns) {
  /** A pipe or a file. */
  public static final ScreenSettings NONE = new ScreenSettings(false, false, false, 80);

  private static final int NARROWEST = 20;

  static ScreenSettings fromProperties() {
    int columns = Integer.getInteger("flash.screen.columns", 0);
    return new ScreenSettings(
        Boolean.getBoolean("flash.screen.tables"),
        Boolean.getBoolean("flash.screen.progress"),
        Boolean.getBoolean("flash.screen.piped"),
        columns < NARROWEST ? NONE.columns() : columns);
  }
}
