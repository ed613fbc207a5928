package dev.flashlang.cli.terminal;

import java.util.List;
import java.util.Locale;

/** Writes numbers of bytes for people. */
public final class ByteSizes {
  private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB");
  private static final int STEP = 1024;

  private ByteSizes() {}

  /** Returns a size such as {@code 512 B} or {@code 1.5 GiB}. */
  public static String of(long bytes) {
    if (bytes < STEP) {
      return bytes + " B";
    }
    double size = (double) bytes / STEP;
    int unit = 0;
    while (size >= STEP && unit < UNITS.size() - 1) {
      size /= STEP;
      unit++;
    }
    return String.format(Locale.ROOT, "%.1f %s", size, UNITS.get(unit));
  }
}
