package dev.flashlang.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts a report's tables and chart into the manual. A table replaces what stands between {@code
 * <!-- benchmark: NAME -->} and {@code <!-- /benchmark -->}.
 */
public final class ManualWriter {
  private static final String START = "<!-- benchmark: ";
  private static final String END = "<!-- /benchmark -->";

  private ManualWriter() {}

  /**
   * Rewrites {@code docs/performance.md}, which must have markers for every table, and those tables
   * of the README that it has markers for. If a marker is wrong, no file changes.
   *
   * @param root the project's folder
   * @param chart the new {@code docs/ratios.svg}, or {@code null} to keep the old one
   */
  public static void write(Path root, Map<String, List<String>> tables, @Nullable String chart)
      throws IOException {
    var contents = new LinkedHashMap<Path, String>();
    Path page = root.resolve("docs/performance.md");
    Path readme = root.resolve("README.md");
    contents.put(page, withTables(page, tables, true));
    contents.put(readme, withTables(readme, tables, false));
    if (chart != null) {
      contents.put(root.resolve("docs/ratios.svg"), chart);
    }
    for (var content : contents.entrySet()) {
      replace(content.getKey(), content.getValue());
    }
  }

  private static String withTables(Path page, Map<String, List<String>> tables, boolean needsAll)
      throws IOException {
    var text = new StringBuilder(Files.readString(page));
    for (var table : tables.entrySet()) {
      String marker = START + table.getKey() + " -->";
      int start = text.indexOf(marker);
      if (start < 0) {
        if (needsAll) {
          throw new IOException(page + " lacks the marker " + marker);
        }
        continue;
      }
      int from = start + marker.length();
      int to = text.indexOf(END, from);
      // Without its own end, the table would swallow the prose up to the next table's.
      if (to < 0 || text.substring(from, to).contains(START)) {
        throw new IOException(page + " lacks " + END + " after " + marker);
      }
      text.replace(from, to, "\n\n" + String.join("\n", table.getValue()) + "\n\n");
    }
    return text.toString();
  }

  /** Replaces a file in one step, so that it is never seen half written. */
  private static void replace(Path file, String content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".draft");
    try {
      Files.move(Files.writeString(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
