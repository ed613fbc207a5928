package dev.flashlang.processor.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.kernel.Programs;
import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Pins plans as {@code explain} prints them, since no result shows a lost optimisation. */
class PlannerTest {
  private static final String PROGRAM =
      Javac.IMPORTS
          + """
          @FlashProgram final class P extends Vertex<P> {
            @Runtime int a = 1; @Runtime int b = 1; @Runtime boolean yes = true; @Runtime P link = null;
            static final class Road extends Edge<P> { @Runtime int load; }
            int linked() { return link.a; }
            %s
          }
          """;
  private static final String METHOD =
      "static void %s(VertexSet<P> all, Sink sink, int k) { %s }\n";

  /** A paragraph of {@code plans.txt}: a title, a line of Java, and its plan. */
  private record Example(String title, String code, List<String> plan) {
    static Example of(String paragraph) {
      List<String> lines = paragraph.lines().toList();
      return new Example(lines.get(0), lines.get(1), lines.subList(2, lines.size()));
    }
  }

  @TestFactory
  Stream<DynamicTest> chainsGetTheirPlans() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/semantics/plans.txt"));
    List<Example> examples = Stream.of(text.split("\n\n")).map(Example::of).toList();
    String plan =
        explain(
            IntStream.range(0, examples.size())
                .mapToObj(i -> METHOD.formatted("m" + i, examples.get(i).code()))
                .collect(Collectors.joining()),
            "-g:none");
    return IntStream.range(0, examples.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    examples.get(i).title(),
                    () ->
                        assertThat(stagesOf("m" + i, plan))
                            .as(examples.get(i).title())
                            .isEqualTo(examples.get(i).plan())));
  }

  @Test
  void planNamesTheLineOfEachOperator() {
    String chain = "all.filter(v -> v.yes)\n.local(v -> v.a++);";

    assertThat(explain(METHOD.formatted("run", chain), "-g").lines())
        .containsExactly(
            "chain at P.java:5, in run", "  stage 1: filter (line 5) + local (line 6)");
  }

  @Test
  void longChainIsCutBeforeHotSpotWouldRefuseIt() {
    String step = ".local(v -> {" + "v.a += v.b;".repeat(60) + "})";

    assertThat(
            stagesOf("run", explain(METHOD.formatted("run", "all" + step + step + ";"), "-g:none")))
        .containsExactly(
            "stage: local",
            "barrier: one method would be too large for the JIT compiler",
            "stage: local");
  }

  @Test
  void withoutOptimisationNothingFusesAndEveryWriteIsShadowed() {
    String chain = "all.filter(v -> v.yes).local(v -> v.a++).push(Vertex::out);";

    String plan = explain(METHOD.formatted("run", chain), "-g:none", "-Aflash.optimize=false");

    assertThat(stagesOf("run", plan))
        .containsExactly(
            "stage: filter",
            "barrier: optimisation is off",
            "stage: local",
            "  shadow columns: a",
            "barrier: optimisation is off",
            "stage: push",
            "  scatter: along out()",
            "  direct scatter: when the frontier is small",
            "  no gather: optimisation is off");
  }

  private static String explain(String methods, String... options) {
    return Programs.find(Javac.with(options).compile(PROGRAM.formatted(methods)).load("P")).plan();
  }

  /** Returns the lines of a method's chains, without their headings and numbers. */
  private static List<String> stagesOf(String method, String plan) {
    return Stream.of(plan.split("\n\n"))
        .filter(chain -> chain.contains(", in " + method + "\n"))
        .flatMap(chain -> chain.lines().skip(1))
        .map(line -> line.substring(2).replaceFirst("stage \\d+", "stage"))
        .toList();
  }
}
