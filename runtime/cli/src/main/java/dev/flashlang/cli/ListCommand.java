package dev.flashlang.cli;

import dev.flashlang.cli.program.ProgramInfo;
import dev.flashlang.cli.program.ProgramLibrary;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.TextWidths;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code flash list}. */
final class ListCommand implements Command {
  private final Console console;

  ListCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) {}

  @Override
  public void run() throws IOException {
    List<ProgramInfo> programs =
        ProgramLibrary.programs().stream().filter(ProgramInfo::hasRun).toList();
    if (console.screen().showsTables()) {
      printByTopic(programs);
    } else {
      programs.forEach(program -> console.println(program.name() + "\t" + program.summary()));
    }
  }

  private void printByTopic(List<ProgramInfo> programs) {
    int width = programs.stream().mapToInt(program -> program.name().length()).max().orElse(0);
    String topic = "";
    for (ProgramInfo program :
        programs.stream().sorted(Comparator.comparing(ProgramInfo::topic)).toList()) {
      if (!program.topic().equals(topic)) {
        topic = program.topic();
        console.println(topic);
      }
      String line = "  " + TextWidths.padRight(program.name(), width) + "  " + program.summary();
      console.println(TextWidths.cut(line, console.screen().columns()));
    }
    console.println("\nFor a program's method and options: flash run NAME --help");
  }
}
