package dev.flashlang.cli.program;

import dev.flashlang.cli.failure.Failure;
import dev.flashlang.cli.terminal.OutputFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells an exception of the user's own, which gets a stack trace, from a refusal, which does not.
 */
final class ProgramFailures {
  private static final int MOST_FRAMES = 30;
  private static final int MOST_CAUSES = 10;

  private ProgramFailures() {}

  static Failure explain(Throwable thrown, Program program, List<Parameter> parameters) {
    List<Throwable> chain =
        Stream.iterate(thrown, cause -> cause != null, Throwable::getCause)
            .limit(MOST_CAUSES)
            .toList();
    if (thrown instanceof OutOfMemoryError
        || chain.stream()
            .anyMatch(cause -> cause instanceof OutputFailure || cause instanceof Failure)) {
      return Failure.of(thrown);
    }
    String message = thrown.getMessage() + placeOf(thrown);
    if (!program.isUsersOwn()) {
      // The library starts its complaint about an argument with the parameter's name.
      for (Parameter parameter : parameters) {
        if (thrown instanceof IllegalArgumentException
            && message.startsWith(parameter.name() + " ")) {
          String complaint = message.substring(parameter.name().length());
          return new Failure(Failure.USAGE, thrown, parameter.option() + complaint);
        }
      }
      Failure failure = Failure.of(thrown);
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
      return new Failure(Failure.BAD_INPUT, thrown, message, place);
    }
    var lines = new ArrayList<String>();
    for (Throwable cause : chain) {
      lines.add((lines.isEmpty() ? "" : "Caused by: ") + cause + placeOf(cause));
      framesOf(cause)
          .filter(frame -> !isRuntime(frame))
          .limit(MOST_FRAMES)
          .forEach(frame -> lines.add("    at " + frame));
    }
    return new Failure(
        Failure.CRASH, thrown, program.name() + " failed", lines.toArray(String[]::new));
  }

  /** An exception that the engine cannot copy names its vertex in a suppressed one. */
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
    return (Failure.isRefusal(origin) || origin instanceof IOException)
        && framesOf(origin)
            .filter(frame -> frame.getModuleName() == null)
            .limit(1)
            .anyMatch(ProgramFailures::isRuntime);
  }

  /** Returns the frames above the command line's call of the program. */
  private static Stream<StackTraceElement> framesOf(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().equals(Run.class.getName()))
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
