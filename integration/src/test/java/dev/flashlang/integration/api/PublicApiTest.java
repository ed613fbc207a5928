package dev.flashlang.integration.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.ProgressListener;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.algorithms.centrality.PageRank;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.integration.support.Folders;
import dev.flashlang.io.GraphReader;
import dev.flashlang.jgrapht.JGraphTReader;
import dev.flashlang.processor.FlashProcessor;
import dev.flashlang.spark.SparkGraphs;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the jars to the listings in {@code config/api}. With {@code -Dflash.api.record} it first
 * adds what is new to them; it never removes a line.
 */
class PublicApiTest {
  /** One class of each artifact. */
  private static final Map<String, Class<?>> MEMBERS =
      Map.of(
          "flash-annotations", FlashProgram.class,
          "flash-runtime", Graph.class,
          "flash-io", GraphReader.class,
          "flash-jgrapht", JGraphTReader.class,
          "flash-spark", SparkGraphs.class,
          "flash-algorithms", PageRank.class,
          "flash-processor", FlashProcessor.class);

  static Stream<String> artifacts() {
    return MEMBERS.keySet().stream().sorted();
  }

  @BeforeAll
  static void recordIfAsked() throws Exception {
    if (Boolean.getBoolean("flash.api.record")) {
      for (String artifact : MEMBERS.keySet()) {
        Set<String> all = surfaceOf(artifact);
        all.addAll(Files.readAllLines(listing(artifact)));
        Files.write(listing(artifact), all);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("artifacts")
  void nothingThatWasPromisedHasGone(String artifact) throws Exception {
    Set<String> current = surfaceOf(artifact);
    List<String> promised = Files.readAllLines(listing(artifact));

    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(line -> !current.contains(line))).as("gone").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("artifacts")
  void noSignatureNamesAnInternalType(String artifact) throws Exception {
    for (Class<?> type : ApiSurface.typesBeside(MEMBERS.get(artifact))) {
      assertThat(ApiSurface.membersOf(type).map(Member::toString))
          .noneMatch(signature -> signature.contains(".internal."));
    }
  }

  /** A new one could clash with a helper of a user's program. */
  @ParameterizedTest
  @ValueSource(classes = {Vertex.class, Edge.class})
  void theBaseClassesOfProgramsGainNoMember(Class<?> type) throws IOException {
    assertThat(ApiSurface.linesOf(type)).isSubsetOf(Files.readAllLines(listing("flash-runtime")));
  }

  @ParameterizedTest
  @ValueSource(classes = {Sink.class, ProgressListener.class})
  void whatUsersImplementGainsNoAbstractMethod(Class<?> type) throws IOException {
    assertThat(ApiSurface.linesOf(type).filter(line -> line.contains(": abstract ")))
        .isSubsetOf(Files.readAllLines(listing("flash-runtime")));
  }

  private static Set<String> surfaceOf(String artifact) throws Exception {
    return ApiSurface.typesBeside(MEMBERS.get(artifact)).stream()
        .flatMap(ApiSurface::linesOf)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Path listing(String artifact) {
    return Folders.ROOT.resolve("config/api/" + artifact + ".txt");
  }
}
