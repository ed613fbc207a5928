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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user told the reader. A {@code null} leaves the matter to the file. */
public final class ReadOptions {
  /** The options that only some formats take. */
  public enum Group {
    /** A vertex file, the columns of ids and ends, and the header. Also a folder of parts. */
    TABLE,
    /** The names of the weight and the label. */
    ATTRIBUTES,
    /** How the text is cut into rows and cells. */
    SPLITTING
  }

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

  /** Returns the flag of the first option of a group that the user gave, if any. */
  public Optional<String> firstGiven(Group group) {
    Stream<Optional<String>> flags =
        switch (group) {
          case TABLE ->
              Stream.of(
                  flag("vertices", vertices != null),
                  flag(Role.ID),
                  flag(Role.SOURCE),
                  flag(Role.TARGET),
                  flag("decimal-mark", decimalMark != null),
                  flag("header", header != null));
          case ATTRIBUTES -> Stream.of(flag(Role.WEIGHT), flag(Role.LABEL));
          case SPLITTING ->
              Stream.of(flag("delimiter", delimiter != null), flag("skip-lines", skipLines > 0));
        };
    return flags.flatMap(Optional::stream).findFirst();
  }

  private Optional<String> flag(Role role) {
    return flag(role + "-column", columns.containsKey(role));
  }

  private static Optional<String> flag(String name, boolean given) {
    return given ? Optional.of(name) : Optional.empty();
  }

  /**
   * Returns the roles of a table's columns, none given yet, which will respect the user's choice.
   */
  public ColumnRoles roles(List<Heading> headings) {
    return new ColumnRoles(headings, columns, role -> OptionHint.option(role + "-column"));
  }
}
