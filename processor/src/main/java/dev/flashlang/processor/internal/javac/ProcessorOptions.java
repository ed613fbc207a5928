package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.emit.EmitOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The processor's options.
 *
 * @param emit how programs are written
 * @param strict whether what would be a note is an error
 */
public record ProcessorOptions(EmitOptions emit, boolean strict) {
  private static final String OPTIMIZE = "flash.optimize";
  private static final String STRICT = "flash.strict";
  private static final String VERIFY = "flash.verify";
  private static final String DUMP = "flash.dump";

  /** The names that follow {@code -A}. */
  public static final Set<String> NAMES = Set.of(OPTIMIZE, STRICT, VERIFY, DUMP);

  /** Reads the options, and reports each that has a wrong value. */
  static ProcessorOptions of(ProcessingEnvironment environment) {
    var emit =
        new EmitOptions(
            flag(environment, OPTIMIZE, true),
            flag(environment, VERIFY, false),
            folder(environment, DUMP));
    return new ProcessorOptions(emit, flag(environment, STRICT, false));
  }

  /** An option without a value is on. */
  private static boolean flag(ProcessingEnvironment environment, String name, boolean usual) {
    if (!environment.getOptions().containsKey(name)) {
      return usual;
    }
    String value = Objects.requireNonNullElse(environment.getOptions().get(name), "true");
    if (!value.equals("true") && !value.equals("false")) {
      refuse(
          environment,
          name,
          "true or false",
          value,
          "Write -A%1$s=true or -A%1$s=false".formatted(name));
    }
    return !value.equals("false");
  }

  private static @Nullable Path folder(ProcessingEnvironment environment, String name) {
    if (!environment.getOptions().containsKey(name)) {
      return null;
    }
    String value = Objects.requireNonNullElse(environment.getOptions().get(name), "");
    Path folder = pathOf(value);
    if (folder == null) {
      refuse(environment, name, "a folder", value, "Write -A" + name + "=FOLDER");
    }
    return folder;
  }

  private static @Nullable Path pathOf(String text) {
    try {
      return text.isEmpty() ? null : Path.of(text);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static void refuse(
      ProcessingEnvironment environment,
      String name,
      String expected,
      String value,
      String remedy) {
    environment
        .getMessager()
        .printMessage(
            Diagnostic.Kind.ERROR, Problem.BAD_OPTION.message(name, expected, value, remedy));
  }
}
