package dev.flashlang.io.internal.read.input;

import dev.flashlang.ProgressListener;
import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.table.Heading;
import dev.flashlang.io.Format;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user told the reader. A {@code null} leaves the matter to the file. */
public final class ReadOptions {
  public @Nullable Format format;
  public boolean undirected;
  public @Nullable Path vertices;
  public final Map<Role, String> columns = new EnumMap<>(Role.class);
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

  /**
   * Returns the roles of a table's columns, none given yet, which will respect the user's choice.
   */
  public ColumnRoles roles(List<Heading> headings) {
    return new ColumnRoles(headings, columns, role -> OptionHint.option(role + "-column"));
  }
}
