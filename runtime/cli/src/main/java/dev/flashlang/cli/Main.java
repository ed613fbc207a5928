package dev.flashlang.cli;

import dev.flashlang.cli.terminal.Console;
import java.util.List;

/** What {@code ./flash} starts. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    // What a program prints by itself stays in order with its result, and notices a closed pipe.
    System.setOut(console.out());
    System.exit(new Flash(console).execute(List.of(arguments)));
  }
}
