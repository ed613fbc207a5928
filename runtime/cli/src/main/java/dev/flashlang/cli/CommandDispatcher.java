package dev.flashlang.cli;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Picks the command, runs it, and turns whatever goes wrong into a message and an exit code. */
final class CommandDispatcher {
  /** The commands. Only the one that is used gets built, which keeps the start short. */
  enum Name {
    RUN("Runs a program on a graph.", RunCommand::new),
    LIST("Lists the programs of the library.", ListCommand::new),
    INFO("Describes a graph: its size, degrees, labels and properties.", InfoCommand::new),
    CONVERT("Writes a graph in another format.", ConvertCommand::new),
    EXPLAIN("Shows how a program's operators were fused into stages.", ExplainCommand::new),
    COMPLETION("Prints a completion script for bash and zsh.", CompletionCommand::new);

    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker") // a constructor reference has no state
    private final Function<Console, Command> factory;

    Name(String summary, Function<Console, Command> factory) {
      this.summary = summary;
      this.factory = factory;
    }

    CommandSpec spec() {
      return CommandSpecs.command(toString(), summary);
    }

    Command create(Console console) {
      return factory.apply(console);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String DEBUG = "--debug";

  private final Console console;

  CommandDispatcher(Console console) {
    this.console = console;
  }

  /** Runs a command line, and returns its exit code. */
  int execute(List<String> arguments) {
    try {
      dispatch(arguments);
      console.flush();
      return 0;
    } catch (IOException | RuntimeException | Error thrown) {
      return CommandFailure.of(thrown).report(console, arguments.contains(DEBUG));
    }
  }

  private void dispatch(List<String> arguments) throws IOException {
    String first = arguments.isEmpty() ? "help" : arguments.get(0);
    var rest = new ArrayList<>(arguments.subList(Math.min(1, arguments.size()), arguments.size()));
    switch (first) {
      case "--version", "-V" -> console.println("flash " + version());
      case DEBUG -> dispatch(rest);
      case "help", "--help", "-h" -> {
        if (rest.isEmpty() || rest.get(0).startsWith("-") || rest.get(0).equals("help")) {
          printHelp(overview());
        } else {
          rest.add("--help");
          dispatch(rest);
        }
      }
      default -> run(named(first), rest);
    }
  }

  private void run(Name name, List<String> arguments) throws IOException {
    Command command = name.create(console);
    CommandSpec spec = name.spec().name("flash " + name);
    command.define(spec, arguments);
    CommandSpecs.addCommonOptions(spec);
    var line = new CommandLine(spec);
    try {
      line.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw CommandSpecs.explain(e, spec);
    }
    if (line.isUsageHelpRequested()) {
      printHelp(spec);
    } else {
      command.run();
    }
  }

  private static Name named(String word) {
    for (Name name : Name.values()) {
      if (name.toString().equals(word)) {
        return name;
      }
    }
    List<String> known =
        Stream.concat(
                Stream.of(Name.values()).map(Name::toString),
                Stream.of("help", "--help", "--version"))
            .toList();
    throw CommandFailure.usage(
        "there is no command " + Text.quote(word) + "." + Spelling.hint(word, known),
        "The commands are in: flash --help");
  }

  private static CommandSpec overview() {
    CommandSpec spec = CommandSpecs.command("flash", "Runs graph programs on graph files.");
    for (Name name : Name.values()) {
      spec.addSubcommand(name.toString(), name.spec());
    }
    CommandSpecs.addCommonOptions(spec);
    spec.addOption(CommandSpecs.flag("Prints the version.", "-V", "--version").build());
    spec.usageMessage()
        .customSynopsis("flash COMMAND [ARGUMENT]...")
        .sectionKeys(
            List.of(
                "synopsisHeading",
                "synopsis",
                "descriptionHeading",
                "description",
                "commandListHeading",
                "commandList",
                "optionListHeading",
                "optionList",
                "footerHeading",
                "footer"))
        .footerHeading("%nExamples:%n")
        .footer(
            "  flash run pagerank edges.csv --top 10",
            "  flash run MyProgram.java kronecker:20",
            "  flash run bfs --help");
    return spec;
  }

  private void printHelp(CommandSpec spec) {
    spec.usageMessage().width(Math.max(60, Math.min(100, console.screen().columns())));
    console.println(
        new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
  }

  private static String version() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(CommandDispatcher.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }
}
