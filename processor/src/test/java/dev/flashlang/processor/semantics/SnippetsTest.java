package dev.flashlang.processor.semantics;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Rule 6 in the less usual corners of Java. Each {@link Snippet} is verified and run. */
class SnippetsTest {
  private static final List<String> JAVA_17 = List.of("functions", "drivers", "accepted");
  private static final List<Setting> SETTINGS =
      List.of(new Setting(1, "scatter", null), new Setting(2, "gather", "2"));

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> snippetsHold() throws IOException {
    return tests(JAVA_17, Toolchain.JAVAC);
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> snippetsHoldWithoutTablesAndFromEclipsesCompiler() throws IOException {
    return tests(JAVA_17, Toolchain.JAVAC_WITHOUT_TABLES, Toolchain.ECJ);
  }

  /** Only an optimised build proves anything, so these run in no other. */
  @TestFactory
  Stream<DynamicTest> spreadsGoTheirWaysFromBothCompilers() throws IOException {
    return tests(List.of("spreads"), Build::isOptimised, Toolchain.JAVAC, Toolchain.ECJ);
  }

  @EnabledForJreRange(min = JRE.JAVA_22)
  @TestFactory
  Stream<DynamicTest> snippetsInNewerSyntaxHold() throws IOException {
    return tests(List.of("java22"), Toolchain.JAVAC, Toolchain.JAVAC_WITHOUT_TABLES);
  }

  private Stream<DynamicTest> tests(List<String> files, Toolchain... toolchains)
      throws IOException {
    return tests(files, build -> true, toolchains);
  }

  private Stream<DynamicTest> tests(
      List<String> files, Predicate<Build> takesPart, Toolchain... toolchains) throws IOException {
    List<Snippet> snippets = files.stream().flatMap(file -> Snippet.read(file).stream()).toList();
    assertFalse(snippets.isEmpty());
    Map<String, String> sources =
        snippets.stream().collect(toMap(Snippet::className, Snippet::source));
    var builds = new ArrayList<Build>();
    for (Toolchain toolchain : toolchains) {
      toolchain.builds(sources, scratch).stream().filter(takesPart).forEach(builds::add);
    }
    return snippets.stream()
        .map(snippet -> DynamicTest.dynamicTest(snippet.title(), () -> run(snippet, builds)));
  }

  private static void run(Snippet snippet, List<Build> builds) {
    for (Build build : builds) {
      for (Setting setting : SETTINGS) {
        try {
          setting.during(() -> build.call(snippet.className(), "run"));
        } catch (AssertionError | LinkageError e) {
          throw new AssertionError(
              "%s (%s, %s): %s"
                  .formatted(snippet.title(), build.getName(), setting, e.getMessage()),
              e);
        }
      }
    }
  }
}
