package dev.flashlang.cli;

import dev.flashlang.cli.terminal.Console;
import java.util.List;

/** What {@code ./flash} starts. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    // Send a program's own printing through the console, so that it stays in order with the result
    // and a closed pipe stops the program.
    System.setOut(console.out());
    System.exit(new CommandDispatcher(console).execute(List.of(arguments)));
  }
}
