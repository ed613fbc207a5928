package dev.flashlang.io.internal.read.input;

import dev.flashlang.ProgressListener;
import dev.flashlang.io.Format;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user told the reader. A {@code null} leaves the matter to the file. */
public final class ReadOptions {
  public @Nullable Format format;
  public boolean undirected;
  public @Nullable Path vertices;
  public @Nullable String idColumn;
  public @Nullable String sourceColumn;
  public @Nullable String targetColumn;
  public @Nullable String weightColumn;
  public @Nullable String labelColumn;
  public @Nullable Double defaultWeight;
  public @Nullable Charset encoding;
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Boolean header;
  public @Nullable Boolean vertexHeader;
  public int skipLines;
  public ProgressListener listener = new ProgressListener() {};
  public @Nullable Consumer<String> notices;

  /** Makes the defaults. */
  public ReadOptions() {}
}
