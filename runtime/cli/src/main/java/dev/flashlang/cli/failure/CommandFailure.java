package dev.flashlang.cli.failure;

import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.OutputFailure;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ends a command with one line for the cause, and perhaps more for the remedy. */
public final class CommandFailure extends RuntimeException {
  /**
   * The exit code for a file that cannot be read, compiled or written, or a graph that is refused.
   */
  public static final int BAD_INPUT = 1;

  /** The exit code for a wrong command line. */
  public static final int USAGE = 2;

  /** The exit code for an exception in a program, or in Flash. */
  public static final int CRASH = 3;

  private static final long serialVersionUID = 1;
  private static final int MOST_FILES_COMPARED = 10_000;
  private static final String LARGER_HEAP =
      "To give Java more memory: FLASH_JAVA_OPTS=-Xmx32g flash ...";

  private final int exitCode;
  private final String[] details;

  /** Takes the message, and the lines that follow it. */
  public CommandFailure(
      int exitCode, @Nullable Throwable cause, String message, String... details) {
    super(message, cause);
    this.exitCode = exitCode;
    this.details = details.clone();
  }

  public static CommandFailure usage(String message, String... details) {
    return new CommandFailure(USAGE, null, message, details);
  }

  public static CommandFailure badInput(String message, String... details) {
    return new CommandFailure(BAD_INPUT, null, message, details);
  }

  /**
   * Turns any exception into a message and an exit code. One that Flash throws on purpose keeps its
   * message.
   */
  public static CommandFailure of(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof CommandFailure failure) {
        return failure;
      }
      if (cause instanceof OutputFailure output) {
        return new CommandFailure(output.isClosedPipe() ? 0 : BAD_INPUT, thrown, messageOf(output));
      }
    }
    if (thrown instanceof UncheckedIOException unchecked) {
      return of(unchecked.getCause());
    }
    if (thrown instanceof NoSuchFileException missing) {
      String hint = Spelling.hint(missing.getFile(), filesBeside(Path.of(missing.getFile())));
      return new CommandFailure(BAD_INPUT, thrown, missing.getFile() + ": no such file." + hint);
    }
    if (thrown instanceof AccessDeniedException denied) {
      return new CommandFailure(BAD_INPUT, thrown, denied.getFile() + ": permission denied");
    }
    if (thrown instanceof OutOfMemoryError) {
      return new CommandFailure(BAD_INPUT, thrown, "out of memory", LARGER_HEAP);
    }
    if (thrown instanceof IOException || isRefusal(thrown)) {
      String message = messageOf(thrown);
      return message.contains("-Xmx")
          ? new CommandFailure(BAD_INPUT, thrown, message, "Java's options go in FLASH_JAVA_OPTS.")
          : new CommandFailure(BAD_INPUT, thrown, message);
    }
    return new CommandFailure(
        CRASH, thrown, "unexpected " + thrown, "For its stack trace, add --debug.");
  }

  /** Returns whether this is a kind of exception that the library throws on purpose. */
  public static boolean isRefusal(Throwable thrown) {
    return thrown instanceof IllegalArgumentException
        || thrown instanceof IllegalStateException
        || thrown instanceof ArithmeticException;
  }

  /** Returns this failure with {@code text} at the end of its message. */
  public CommandFailure followedBy(String text) {
    return new CommandFailure(exitCode, getCause(), getMessage() + text, details);
  }

  /**
   * Prints the failure, and returns the exit code. A pipe that its reader has closed, as {@code
   * head} does, prints nothing and gives 0.
   */
  public int report(Console console, boolean withStackTrace) {
    if (exitCode != 0) {
      console.flushQuietly();
      Stream.concat(
              Stream.of("flash: " + Console.withoutJavaNames(String.valueOf(getMessage()))),
              Stream.of(details))
          .forEach(text -> print(text, console));
      if (withStackTrace) {
        var trace = new StringWriter();
        Objects.requireNonNullElse(getCause(), this).printStackTrace(new PrintWriter(trace));
        print(trace.toString().replace("\t", "    "), console);
      }
    }
    return exitCode;
  }

  private static void print(String text, Console console) {
    text.lines().map(Text::printable).forEach(console::note);
  }

  private static String messageOf(Throwable thrown) {
    return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
  }

  private static List<String> filesBeside(Path file) {
    try (Stream<Path> files = Files.list(file.resolveSibling(""))) {
      return files.limit(MOST_FILES_COMPARED).map(Path::toString).sorted().toList();
    } catch (IOException | UncheckedIOException noFolder) {
      return List.of();
    }
  }
}
