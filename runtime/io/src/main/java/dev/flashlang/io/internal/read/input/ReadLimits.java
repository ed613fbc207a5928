package dev.flashlang.io.internal.read.input;

/** The sizes past which a file is refused. The manual's page on formats lists them. */
public final class ReadLimits {
  /** Characters in a line, a quoted cell, or one piece of XML. */
  public static final int LINE_LENGTH = 64_000_000;

  /** Columns of a table, and properties of a graph. */
  public static final int COLUMNS = 10_000;

  /** Levels of XML elements or GML lists. */
  public static final int NESTING = 1_000;

  /** Vertices that a header may declare, and edges outside a plain numeric list. */
  public static final int ELEMENTS = 2_000_000_000;

  /** Vertices that a header may declare beyond two for each edge in the file. */
  public static final int UNUSED_VERTICES = 10_000_000;

  private ReadLimits() {}
}
