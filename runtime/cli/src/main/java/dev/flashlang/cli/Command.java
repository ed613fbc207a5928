package dev.flashlang.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** One use of a command. Its options keep their values once the arguments are parsed. */
interface Command {
  /** Adds the options and parameters, which may depend on the arguments that follow the command. */
  void define(CommandSpec spec, List<String> arguments) throws IOException;

  void run() throws IOException;
}
