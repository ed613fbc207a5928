package dev.flashlang.integration.support;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home) {
  /** The one that runs the tests. */
  public static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

  /**
   * Finds a release through a variable such as {@code JAVA25_HOME}, or else beside the current JDK.
   * The test is skipped if there is none.
   */
  public static Jdk of(int release) throws IOException {
    String variable = "JAVA" + release + "_HOME";
    if (System.getenv(variable) != null) {
      return new Jdk(Path.of(System.getenv(variable)));
    }
    try (Stream<Path> siblings = Files.list(CURRENT.home.getParent())) {
      for (Path home : siblings.sorted().toList()) {
        Path about = home.resolve("release");
        if (Files.isExecutable(home.resolve("bin/javac"))
            && Files.exists(about)
            && Files.readString(about).contains("JAVA_VERSION=\"" + release)) {
          return new Jdk(home);
        }
      }
    }
    return abort("JDK " + release + " is not installed; " + variable + " may name it");
  }

  /** Runs one of its tools in a folder. An argument that is a list stands for its elements. */
  public ProcessResult run(Path folder, String tool, Object... arguments) throws IOException {
    var command = new ArrayList<String>();
    command.add(home.resolve("bin").resolve(tool).toString());
    for (Object argument : arguments) {
      List<?> words = argument instanceof List<?> list ? list : List.of(argument);
      words.forEach(word -> command.add(word.toString()));
    }
    return ProcessResult.of(new ProcessBuilder(command).directory(folder.toFile()));
  }
}
