package dev.flashlang.cli.result;

import dev.flashlang.Graph;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ProgressDisplay;
import dev.flashlang.io.Format;
import dev.flashlang.io.GraphWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a whole graph goes. What the format cannot hold is reported, and left out.
 *
 * @param file the file, or else standard output
 * @param format the format, or else the one that the file's name tells; CSV on standard output
 * @param vertices a second file, for the vertices
 */
public record GraphOutput(Optional<Path> file, Optional<Format> format, Optional<Path> vertices) {
  private static final String STANDARD_OUTPUT = "standard output";

  /** Writes the graph. */
  public void write(Graph graph, Console console) throws IOException {
    if (file.isEmpty()
        && console.screen().showsTables()
        && format.equals(Optional.of(Format.FLASH))) {
      throw CommandFailure.usage(
          "the flash format is not for a terminal: give a file, or use a pipe");
    }
    ProgressDisplay progress =
        console.progress("writing " + file.map(Path::toString).orElse(STANDARD_OUTPUT));
    try (progress) {
      GraphWriter writer =
          file.map(GraphWriter::to)
              .orElseGet(() -> GraphWriter.to(console.out(), STANDARD_OUTPUT).format(Format.CSV));
      format.ifPresent(writer::format);
      vertices.ifPresent(writer::vertices);
      writer.onLoss(console::warn).write(graph);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(CommandFailure.USAGE, e, String.valueOf(e.getMessage()));
    }
  }
}
