package dev.flashlang.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the compiler's cases for the rules of the language, whose expected values are written out,
 * with each of their graphs in three partitions.
 */
class LanguageTest {
  private static final String PACKAGE = "dev.flashlang.processor.semantics";
  private static final Path SOURCES =
      Path.of("../../processor/src/test/java", PACKAGE.split("\\."));

  /** These capture a plain lambda. */
  private static final Set<String> REFUSED =
      Set.of(
          "Functions.callerMaySupplyFunctionsOfPlainValues",
          "OtherCode.gatherThatTakesSnapshotsSeesNoMessage",
          "OtherCode.snapshotInsideAnOperatorShowsNothingOfLaterOnes",
          "OtherCode.snapshotInsideAnOperatorShowsTheStateBefore",
          "OtherCode.snapshotInsideAnOperatorShowsWhatEarlierOnesWrote",
          "SinkCalls.otherCodeCallsTheSinksOfARunFromOneThreadAtATime",
          "SinkCalls.sinkThatACallMakesIsUpToDate");

  /**
   * The first two want a sum of reals to have the bits of one loop, which only one partition gives.
   * The third signals from an operator through a shared latch; {@link EngineTest} has its like. The
   * others want the first failure of all partitions, or one object on both sides of a task.
   */
  private static final Set<String> FOR_ONE_PROCESS =
      Set.of(
          "Determinism.floatingSumsHaveTheSerialBits",
          "Determinism.messagesToOneVertexArriveInOrder",
          "Failures.interruptionStopsBodyThatNeverEnds",
          "FirstFailure.bodyBeatsThePushAfterIt",
          "FirstFailure.earlierOperatorBeatsLowerVertex",
          "FirstFailure.earlierOperatorWithLoopsAndMailBeatsLowerVertex",
          "FirstFailure.endlessLoopOfALaterCallIsStopped",
          "FirstFailure.reusedExceptionNamesOnlyTheLastVertex",
          "SinkCalls.lentSinkIsStillSafeAfterItsOperator");

  @TempDir static Path folder;

  @TestFactory
  Stream<DynamicTest> casesHoldOnSpark() throws Exception {
    var loader =
        new URLClassLoader(new URL[] {compile().toUri().toURL()}, getClass().getClassLoader());
    var sample = (Graph) loader.loadClass(PACKAGE + ".Graphs").getMethod("sample").invoke(null);
    List<DynamicTest> tests = new ArrayList<>();
    for (Path source : programs()) {
      String simpleName = source.getFileName().toString().replace(".java", "");
      Class<?> program = loader.loadClass(PACKAGE + ".programs." + simpleName);
      for (Method method : program.getDeclaredMethods()) {
        if (Stream.of(method.getAnnotations())
            .anyMatch(mark -> mark.toString().contains(".Case("))) {
          String name = simpleName + "." + method.getName();
          tests.add(DynamicTest.dynamicTest(name, () -> check(name, method, sample)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThan(100);
    return tests.stream()
        .filter(test -> !FOR_ONE_PROCESS.contains(test.getDisplayName()))
        .sorted(Comparator.comparing(DynamicTest::getDisplayName));
  }

  private static void check(String name, Method method, Graph sample) throws Throwable {
    if (REFUSED.contains(name)) {
      assertThatThrownBy(() -> run(method, sample)).hasMessageContaining("cannot run on Spark");
    } else {
      run(method, sample);
    }
  }

  @SuppressWarnings("unchecked") // a class with cases is a program
  private static <P extends Vertex<P>> void run(Method method, Graph sample) throws Throwable {
    method.setAccessible(true);
    try {
      if (method.getParameterCount() == 0) {
        method.invoke(null);
      } else {
        method.invoke(null, sample.vertices((Class<P>) method.getDeclaringClass()));
      }
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** Compiles the cases, with every graph that they build copied to Spark. */
  private static Path compile() throws IOException {
    var arguments =
        new ArrayList<>(List.of("-g", "-nowarn", "-d", folder.resolve("classes").toString()));
    var sources = new ArrayList<>(programs());
    Stream.of("Case", "Expect", "Graphs", "Rows")
        .forEach(name -> sources.add(SOURCES.resolve(name + ".java")));
    for (Path source : sources) {
      String text =
          Files.readString(source)
              .replace("Graph.builder()", "dev.flashlang.spark.testing.SpreadingBuilder.create()");
      arguments.add(Files.writeString(folder.resolve(source.getFileName()), text).toString());
    }
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
    return folder.resolve("classes");
  }

  private static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES.resolve("programs"))) {
      return files.toList();
    }
  }
}
