package dev.flashlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ScreenSettings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;

/** What one command printed and returned, in this process. */
record CommandResult(int exitCode, String out, String err) {
  /** Runs a command as in a pipeline, with {@code input} on standard input. */
  static CommandResult piped(String input, Object... arguments) {
    return of(ScreenSettings.NONE, input, arguments);
  }

  static CommandResult onTerminal(String input, Object... arguments) {
    return of(new ScreenSettings(true, false, false, 80), input, arguments);
  }

  private static CommandResult of(ScreenSettings screen, String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, screen);
    int exitCode =
        new CommandDispatcher(console).execute(Stream.of(arguments).map(Object::toString).toList());
    return new CommandResult(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the lines of a command that must have succeeded with nothing on standard error. */
  List<String> lines() {
    assertThat(err).isEmpty();
    assertThat(exitCode).isZero();
    return out.lines().toList();
  }

  /** Checks that the command failed with these words, no result and no stack trace. */
  void assertFailed(int expectedCode, String... words) {
    assertThat(err).contains(words).doesNotContain("Exception", " at dev.");
    assertThat(out).isEmpty();
    assertThat(exitCode).isEqualTo(expectedCode);
  }
}
