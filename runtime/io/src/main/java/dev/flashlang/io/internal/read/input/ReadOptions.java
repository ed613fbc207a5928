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

  /** Returns the flags of the options of a group that the user gave. */
  public List<String> given(Group group) {
    String[] flags =
        switch (group) {
          case TABLE ->
              new String[] {
                flag("vertices", vertices != null),
                flag(Role.ID),
                flag(Role.SOURCE),
                flag(Role.TARGET),
                flag("decimal-mark", decimalMark != null),
                flag("header", header != null)
              };
          case ATTRIBUTES -> new String[] {flag(Role.WEIGHT), flag(Role.LABEL)};
          case SPLITTING ->
              new String[] {
                flag("delimiter", delimiter != null), flag("skip-lines", skipLines > 0)
              };
        };
    return Stream.of(flags).filter(flag -> !flag.isEmpty()).toList();
  }

  private String flag(Role role) {
    return flag(role + "-column", columns.containsKey(role));
  }

  private static String flag(String name, boolean given) {
    return given ? name : "";
  }

  /**
   * Returns the roles of a table's columns, none given yet, which will respect the user's choice.
   */
  public ColumnRoles roles(List<Heading> headings) {
    return new ColumnRoles(headings, columns, role -> OptionHint.option(role + "-column"));
  }
}
