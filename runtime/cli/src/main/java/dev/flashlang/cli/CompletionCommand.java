package dev.flashlang.cli;

import dev.flashlang.cli.program.ProgramInfo;
import dev.flashlang.cli.program.ProgramLibrary;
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

  /**
   * Prints the script. It lists each program as a subcommand of {@code run} and {@code explain}, so
   * that the shell also completes the program's own options.
   */
  @Override
  public void run() throws IOException {
    List<ProgramInfo> programs =
        ProgramLibrary.programs().stream().filter(ProgramInfo::hasRun).toList();
    CommandSpec root = CommandSpecs.command("flash", "");
    root.addOption(CommandSpecs.flag("", "--version").build());
    CommandSpecs.addCommonOptions(root);
    for (CommandDispatcher.Name name : CommandDispatcher.Name.values()) {
      CommandSpec spec = name.spec();
      name.create(console).define(spec, List.of());
      CommandSpecs.addCommonOptions(spec);
      if (name == CommandDispatcher.Name.RUN || name == CommandDispatcher.Name.EXPLAIN) {
        for (ProgramInfo program : programs) {
          CommandSpec below = CommandSpecs.command(program.name(), "");
          if (name == CommandDispatcher.Name.RUN) {
            new RunCommand(console).defineFor(program, below);
          }
          CommandSpecs.addCommonOptions(below);
          spec.addSubcommand(program.name(), below);
        }
      }
      root.addSubcommand(name.toString(), spec);
    }
    console.println(AutoComplete.bash("flash", new CommandLine(root)));
  }
}
