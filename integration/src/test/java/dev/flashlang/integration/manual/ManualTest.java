package dev.flashlang.integration.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.FlashProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java in the README and the manual, and runs the examples that show their output. */
class ManualTest {
  /** The examples of this page are wrong on purpose, and the processor's tests check their tags. */
  private static final String ERRORS = "errors.md";

  /** The example of this page needs Spark. It is ComponentsJob, which samples/spark runs. */
  private static final String SPARK = "spark.md";

  private static final List<ManualExample> EXAMPLES = new ArrayList<>();

  @TempDir static Path folder;

  @BeforeAll
  static void compileEveryExampleWithoutAWarning() throws IOException {
    EXAMPLES.addAll(ManualExample.read(Path.of("../README.md")));
    try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
      for (Path page : pages.sorted().toList()) {
        if (page.toString().endsWith(".md") && !page.endsWith(ERRORS) && !page.endsWith(SPARK)) {
          EXAMPLES.addAll(ManualExample.read(page));
        }
      }
    }
    var arguments = new ArrayList<>(List.of("-d", folder.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-processor", FlashProcessor.class.getName()));
    for (ManualExample example : EXAMPLES) {
      Path sources = Files.createDirectories(folder.resolve(example.packageName()));
      Path file = sources.resolve(example.className() + ".java");
      arguments.add(Files.writeString(file, example.source()).toString());
    }
    var printed = new ByteArrayOutputStream();

    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, arguments.toArray(String[]::new));

    assertThat(printed.toString(UTF_8)).isEmpty();
    assertThat(exitCode).isZero();
  }

  @Test
  void examplesAreFoundOnThePages() {
    assertThat(EXAMPLES.stream().map(example -> example.packageName().split("\\.", 2)[0]))
        .contains("README", "tutorial", "language", "formats", "jgrapht", "algorithms");
    assertThat(EXAMPLES).anyMatch(example -> example.printed().isPresent());
  }

  @TestFactory
  Stream<DynamicTest> examplesPrintWhatThePageShows() {
    return EXAMPLES.stream()
        .filter(example -> example.printed().isPresent())
        .map(example -> DynamicTest.dynamicTest(example.packageName(), () -> check(example)));
  }

  @Test
  void lastProgramOfTheTutorialPrintsWhatThePageShows() throws Exception {
    String page = Files.readString(Path.of("../docs/tutorial.md"));
    Path roads = Files.writeString(folder.resolve("roads.csv"), lastBlock(page, "csv"));

    String printed = run("tutorial.Trip", "main", (Object) new String[] {roads.toString()});

    assertThat(printed).isEqualToNormalizingNewlines(lastBlock(page, "text"));
  }

  private static String lastBlock(String page, String language) {
    int start = page.indexOf('\n', page.lastIndexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  private static void check(ManualExample example)
      throws IOException, ReflectiveOperationException {
    assertThat(run(example.packageName() + "." + example.className(), "run"))
        .as(example.packageName())
        .isEqualToNormalizingNewlines(example.printed().orElseThrow());
  }

  /** Calls a static method, and returns what it printed. */
  private static String run(String className, String methodName, Object... arguments)
      throws IOException, ReflectiveOperationException {
    Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
    URL[] urls = {folder.toUri().toURL()};
    PrintStream usual = System.out;
    var printed = new ByteArrayOutputStream();
    try (var loader = new URLClassLoader(urls, ManualTest.class.getClassLoader())) {
      Method method = loader.loadClass(className).getDeclaredMethod(methodName, types);
      method.setAccessible(true);
      System.setOut(new PrintStream(printed, true, UTF_8));
      method.invoke(null, arguments);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8);
  }
}
