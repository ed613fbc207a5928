package dev.flashlang.cli;

import dev.flashlang.cli.program.Library;
import dev.flashlang.cli.program.Program;
import dev.flashlang.cli.terminal.Console;
import java.io.IOException;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code flash completion}. */
final class CompletionCommand implements Command {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) {
    spec.usageMessage().footerHeading("%nTo use it:%n").footer("  source <(flash completion)");
  }

  /** Each program stands as a command below run and explain, so that its own options complete. */
  @Override
  public void run() throws IOException {
    List<Program> programs = Library.programs().stream().filter(Program::hasRun).toList();
    CommandSpec root = Specs.command("flash", "");
    root.addOption(Specs.flag("", "--version").build());
    Specs.addCommonOptions(root);
    for (Flash.Name name : Flash.Name.values()) {
      CommandSpec spec = name.spec();
      name.create(console).define(spec, List.of());
      Specs.addCommonOptions(spec);
      if (name == Flash.Name.RUN || name == Flash.Name.EXPLAIN) {
        for (Program program : programs) {
          CommandSpec below = Specs.command(program.name(), "");
          if (name == Flash.Name.RUN) {
            new RunCommand(console).defineFor(program, below);
          }
          Specs.addCommonOptions(below);
          spec.addSubcommand(program.name(), below);
        }
      }
      root.addSubcommand(name.toString(), spec);
    }
    console.println(AutoComplete.bash("flash", new CommandLine(root)));
  }
}
