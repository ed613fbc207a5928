package dev.flashlang.cli.result;

import dev.flashlang.cli.failure.CommandFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a result goes.
 *
 * @param file the file, or else standard output
 * @param format the format that was asked for on standard output
 */
public record OutputTarget(Optional<Path> file, Optional<RowFormat> format) {
  /** Refuses a file that can never be written, before time goes into computing its content. */
  public static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw CommandFailure.badInput("cannot write " + file + ": it is a folder");
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw CommandFailure.badInput("cannot write " + file + ": there is no folder " + folder);
    }
  }
}
