package dev.flashlang.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A command such as {@code run}. An instance serves one invocation: it defines its options, the
 * parser stores their values in them, and then it runs.
 */
interface Command {
  /** Adds the options and parameters, which may depend on the arguments that follow the command. */
  void define(CommandSpec spec, List<String> arguments) throws IOException;

  void run() throws IOException;
}
