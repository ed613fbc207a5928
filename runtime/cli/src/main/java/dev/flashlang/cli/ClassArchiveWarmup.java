package dev.flashlang.cli;

import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ScreenSettings;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Uses the common commands once, so that {@code ./flash} can archive the classes they load. */
public final class ClassArchiveWarmup {
  private ClassArchiveWarmup() {}

  /** Takes a program's source file, then graph files, of which it writes the missing ones. */
  public static void main(String[] arguments) throws ClassNotFoundException {
    Class.forName(Main.class.getName());
    for (ScreenSettings screen :
        List.of(ScreenSettings.NONE, new ScreenSettings(true, true, false, 80))) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      var dispatcher =
          new CommandDispatcher(
              new Console(InputStream.nullInputStream(), nowhere, nowhere, screen));
      for (String graph : List.of(arguments).subList(1, arguments.length)) {
        if (!Files.exists(Path.of(graph))) {
          // Only a .flash file of some megabytes is read in parallel.
          String grid = graph.endsWith(".flash") ? "grid:400" : "grid:20";
          dispatcher.execute(List.of("convert", grid, graph));
        }
        dispatcher.execute(List.of("run", "wcc", graph));
        dispatcher.execute(List.of("info", graph));
      }
      // Between them, these graphs have shared passes, many small rounds, and hubs.
      for (String graph :
          screen.showsTables() ? List.of("kronecker:6") : List.of("grid:400", "kronecker:17")) {
        dispatcher.execute(
            List.of("run", "pagerank", graph, "--iterations", "2", "--top", "3", "--repeat", "1"));
        dispatcher.execute(List.of("run", "bfs", graph, "--source", "0", "--top", "3"));
        dispatcher.execute(List.of("run", "sssp", graph, "--source", "0", "--top", "3"));
        dispatcher.execute(List.of("run", "wcc", graph, "--top", "3"));
      }
      for (String program : List.of("triangles", "core")) {
        dispatcher.execute(List.of("run", program, "kronecker:8", "--profile"));
      }
      dispatcher.execute(List.of("run", "bfs", "--help"));
      dispatcher.execute(List.of("list"));
      if (screen.showsTables()) {
        dispatcher.execute(List.of("run", arguments[0], "grid:3"));
      }
    }
  }
}
