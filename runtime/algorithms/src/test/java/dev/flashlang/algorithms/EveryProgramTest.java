package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.annotations.VertexId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for each program of the library, including those that are added later. */
class EveryProgramTest {
  private static final String PROGRAMS = "dev.flashlang.algorithms.LibraryProgram#all";
  private static final List<SampleGraph> SAMPLES = SampleGraph.all();

  /** Each solves the same problem as another program. So do those of the paper. */
  private static final Set<String> VARIANTS =
      Set.of("weighted-pagerank", "shortest-path-tree", "vertex-triangles", "triangle-list");

  @Test
  void solvesMoreThanFiftyDistinctProblems() {
    assertThat(LibraryProgram.all())
        .filteredOn(p -> !p.group().equals("paper") && !VARIANTS.contains(p.name()))
        .hasSizeGreaterThan(50);
    assertThat(LibraryProgram.all()).extracting(LibraryProgram::name).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource(PROGRAMS)
  void givesTheSameOutputAtAnyThreadCountAndInEitherDirection(LibraryProgram program) {
    for (SampleGraph sample : SAMPLES) {
      List<String> output = assertSameOutput(program, sample, EngineSetting.FEW);
      if (!mayRefuse(program, sample)) {
        assertThat(output).as(sample.name()).noneMatch(row -> row.startsWith("refused"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(PROGRAMS)
  void hasAnOverloadWithTheDefaultsOfItsCommand(LibraryProgram program)
      throws NoSuchMethodException {
    SampleGraph sample = SampleGraph.small();

    assertThat(program.outputOfShortestOverload(sample.graph(), sample.source()))
        .isEqualTo(program.outputOfDefaults(sample.graph(), sample.source()));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(PROGRAMS)
  void givesTheSameOutputOnASkewedGraphInEverySetting(LibraryProgram program) {
    assertSameOutput(program, SampleGraph.skewed(), EngineSetting.ALL);
  }

  private static List<String> assertSameOutput(
      LibraryProgram program, SampleGraph sample, List<EngineSetting> settings) {
    Supplier<List<String>> run = () -> program.output(sample.graph(), sample.source());
    List<String> expected = EngineSetting.SERIAL.apply(run);
    for (EngineSetting setting : settings) {
      assertThat(setting.apply(run)).as("%s, %s", sample.name(), setting).isEqualTo(expected);
    }
    return expected;
  }

  private static boolean mayRefuse(LibraryProgram program, SampleGraph sample) {
    if (sample.graph().vertexCount() == 0) {
      boolean needsVertex =
          Stream.of(program.command().getParameters())
              .anyMatch(p -> p.isAnnotationPresent(VertexId.class));
      boolean needsProperty = Set.of("modularity", "best-venue").contains(program.name());
      return needsVertex || needsProperty;
    }
    boolean acyclic =
        sample.name().matches("one vertex.*|(parallel edges|long path|star), directed");
    return switch (program.name()) {
      case "topological-order", "longest-path" -> !acyclic;
      case "turing-machine" -> !sample.name().startsWith("long path");
      default -> false;
    };
  }
}
