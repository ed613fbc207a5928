package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.diagnostic.Problem;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * The processor's options.
 *
 * @param optimize whether operators are fused, and the other optimisations are on
 * @param strict whether what would be a note is an error
 */
public record ProcessorOptions(boolean optimize, boolean strict) {
  private static final String OPTIMIZE = "flash.optimize";
  private static final String STRICT = "flash.strict";

  /** The names that follow {@code -A}. */
  public static final Set<String> NAMES = Set.of(OPTIMIZE, STRICT);

  /** Reads the options, and reports each that is neither true nor false. */
  static ProcessorOptions of(ProcessingEnvironment environment) {
    return new ProcessorOptions(
        flag(environment, OPTIMIZE, true), flag(environment, STRICT, false));
  }

  /** An option without a value is on. */
  private static boolean flag(ProcessingEnvironment environment, String name, boolean usual) {
    if (!environment.getOptions().containsKey(name)) {
      return usual;
    }
    String value = Objects.requireNonNullElse(environment.getOptions().get(name), "true");
    if (!value.equals("true") && !value.equals("false")) {
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, Problem.BAD_OPTION.message(name, value));
    }
    return !value.equals("false");
  }
}
