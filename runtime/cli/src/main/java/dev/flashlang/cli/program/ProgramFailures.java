package dev.flashlang.cli.program;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.OutputFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Explains an exception from a program's {@code run}. A fault in the user's code gets a stack
 * trace. A refusal, which Flash throws on purpose for a bad argument or graph, gets only its
 * message.
 */
final class ProgramFailures {
  private static final int MOST_FRAMES = 30;
  private static final int MOST_CAUSES = 10;

  private ProgramFailures() {}

  static CommandFailure explain(
      Throwable thrown, ProgramInfo program, List<RunParameter> parameters) {
    List<Throwable> chain =
        Stream.iterate(thrown, cause -> cause != null, Throwable::getCause)
            .limit(MOST_CAUSES)
            .toList();
    if (thrown instanceof OutOfMemoryError
        || chain.stream()
            .anyMatch(cause -> cause instanceof OutputFailure || cause instanceof CommandFailure)) {
      return CommandFailure.of(thrown);
    }
    String message = thrown.getMessage() + placeOf(thrown);
    if (!program.isUsersOwn()) {
      // The library starts its complaint about an argument with the parameter's name.
      for (RunParameter parameter : parameters) {
        if (thrown instanceof IllegalArgumentException
            && message.startsWith(parameter.name() + " ")) {
          String complaint = message.substring(parameter.name().length());
          return new CommandFailure(CommandFailure.USAGE, thrown, parameter.option() + complaint);
        }
      }
      CommandFailure failure = CommandFailure.of(thrown);
      return placeOf(thrown).isEmpty() ? failure : failure.followedBy(placeOf(thrown));
    }
    Throwable origin = chain.get(chain.size() - 1);
    if (isRuntimeRefusal(origin)) {
      String[] place =
          framesOf(thrown)
              .filter(ProgramFailures::isUsers)
              .limit(1)
              .map(f -> "    at " + f)
              .toArray(String[]::new);
      return new CommandFailure(CommandFailure.BAD_INPUT, thrown, message, place);
    }
    var lines = new ArrayList<String>();
    for (Throwable cause : chain) {
      lines.add((lines.isEmpty() ? "" : "Caused by: ") + cause + placeOf(cause));
      framesOf(cause)
          .filter(frame -> !isRuntime(frame))
          .limit(MOST_FRAMES)
          .forEach(frame -> lines.add("    at " + frame));
    }
    return new CommandFailure(
        CommandFailure.CRASH, thrown, program.name() + " failed", lines.toArray(String[]::new));
  }

  /**
   * Returns text such as " (at vertex 4)", or nothing. The engine normally adds the vertex to the
   * message of a copy; to an exception that it cannot copy, it adds a suppressed one.
   */
  private static String placeOf(Throwable thrown) {
    return Stream.of(thrown.getSuppressed())
        .filter(suppressed -> suppressed.getStackTrace().length == 0)
        .map(suppressed -> String.valueOf(suppressed.getMessage()))
        .filter(message -> message.startsWith("at vertex "))
        .map(message -> " (" + message + ")")
        .findFirst()
        .orElse("");
  }

  private static boolean isRuntimeRefusal(Throwable origin) {
    return (CommandFailure.isRefusal(origin) || origin instanceof IOException)
        && framesOf(origin)
            .filter(frame -> frame.getModuleName() == null)
            .limit(1)
            .anyMatch(ProgramFailures::isRuntime);
  }

  /** Returns the frames above the command line's call of the program. */
  private static Stream<StackTraceElement> framesOf(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().equals(RunMethod.class.getName()))
        .filter(frame -> !frame.getClassName().contains(".reflect."));
  }

  private static boolean isRuntime(StackTraceElement frame) {
    return frame.getClassName().startsWith("dev.flashlang.")
        && !frame.getClassName().startsWith("dev.flashlang.algorithms.");
  }

  private static boolean isUsers(StackTraceElement frame) {
    return frame.getModuleName() == null && !isRuntime(frame);
  }
}
