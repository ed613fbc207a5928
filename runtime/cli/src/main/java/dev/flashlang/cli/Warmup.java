package dev.flashlang.cli;

import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.Screen;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Uses the common commands once, so that {@code ./flash} can archive the classes they load. */
public final class Warmup {
  private Warmup() {}

  /** Takes a program's source file, then graph files, of which it writes the missing ones. */
  public static void main(String[] arguments) {
    for (Screen screen : List.of(Screen.NONE, new Screen(true, true, false, 80))) {
      OutputStream nowhere = OutputStream.nullOutputStream();
      var flash = new Flash(new Console(InputStream.nullInputStream(), nowhere, nowhere, screen));
      for (String graph : List.of(arguments).subList(1, arguments.length)) {
        if (!Files.exists(Path.of(graph))) {
          flash.execute(List.of("convert", "grid:20", graph));
        }
        flash.execute(List.of("run", "wcc", graph));
        flash.execute(List.of("info", graph));
      }
      flash.execute(List.of("run", "pagerank", "kronecker:6", "--top", "3"));
      flash.execute(List.of("run", "bfs", "--help"));
      flash.execute(List.of("list"));
      if (screen.showsTables()) {
        flash.execute(List.of("run", arguments[0], "grid:3"));
      }
    }
  }
}
