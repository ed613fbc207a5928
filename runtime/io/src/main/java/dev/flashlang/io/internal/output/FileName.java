package dev.flashlang.io.internal.output;

import dev.flashlang.io.internal.compress.Compression;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a file says.
 *
 * @param ending the ending that names the format, in lower case and without its point, or the empty
 *     string
 */
public record FileName(String ending, @Nullable Compression compression) {

  /** Takes apart the last name of a path. */
  public static FileName of(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String last = endingOf(name);
    Compression compression = Compression.ofEnding(last);
    if (compression == null) {
      return new FileName(last, null);
    }
    return new FileName(endingOf(name.substring(0, name.lastIndexOf('.'))), compression);
  }

  private static String endingOf(String name) {
    int point = name.lastIndexOf('.');
    return point < 0 ? "" : name.substring(point + 1);
  }
}
