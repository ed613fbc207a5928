package dev.flashlang.cli.terminal;

/** Measures text in a terminal's cells, of which an accent takes none and an ideograph two. */
public final class TextWidths {
  private static final String CUT = "...";

  /** The first and last code point of each block of wide characters: East Asian ones, and emoji. */
  private static final int[][] WIDE = {
    {0x1100, 0x115f},
    {0x2e80, 0xa4cf},
    {0xac00, 0xd7a3},
    {0xf900, 0xfaff},
    {0xfe30, 0xfe6f},
    {0xff00, 0xff60},
    {0x1f300, 0x1faff},
    {0x20000, 0x3fffd}
  };

  private TextWidths() {}

  public static int of(String text) {
    return text.codePoints().map(TextWidths::ofCodePoint).sum();
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - of(text)));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - of(text))) + text;
  }

  /** Returns the text, ending in dots if it had to be shortened to fit. */
  public static String cut(String text, int width) {
    if (of(text) <= width) {
      return text;
    }
    int end = 0;
    for (int used = CUT.length(); ; end = text.offsetByCodePoints(end, 1)) {
      used += ofCodePoint(text.codePointAt(end));
      if (used > width) {
        return text.substring(0, end) + CUT;
      }
    }
  }

  private static int ofCodePoint(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    for (int[] block : WIDE) {
      if (block[0] <= codePoint && codePoint <= block[1]) {
        return 2;
      }
    }
    return 1;
  }
}
