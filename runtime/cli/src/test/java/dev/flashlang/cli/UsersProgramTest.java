package dev.flashlang.cli;

import static dev.flashlang.cli.CommandResult.onTerminal;
import static dev.flashlang.cli.CommandResult.piped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsersProgramTest {
  private static final String HEAD =
      "import dev.flashlang.*; import dev.flashlang.annotations.*;"
          + " import dev.flashlang.annotations.Runtime; import java.util.*;"
          + " @FlashProgram public final class Mine extends Vertex<Mine> {\n";

  @TempDir Path folder;

  @Test
  void quickstartFindsItsGroups() {
    Path example = Path.of("../../samples/quickstart");
    Path program = example.resolve("src/main/java/example/Components.java");

    assertThat(piped("", "run", program, example.resolve("friends.csv")).lines())
        .containsExactly(
            "id,root",
            "Ada,Ada",
            "Ben,Ada",
            "Cleo,Ada",
            "Dev,Ada",
            "Eli,Eli",
            "Fay,Eli",
            "Gus,Eli",
            "Hana,Hana",
            "Ivo,Hana");
  }

  @Test
  void parametersBecomeOptions() throws IOException {
    Path file =
        write(
            """
            enum Side { LEFT, FAR_RIGHT }
            record Given(long[] seeds, int maxRounds, Side side, boolean exact, Double cut, String top) {}
            public static Given run(Graph graph) { throw new AssertionError(); }
            public static Given run(Graph graph, @VertexId long[] seeds, @Default("3") int maxRounds,
                @Default("left") Side side, boolean exact, Double cut, @Default("%") String top) {
              return new Given(seeds, maxRounds, side, exact, cut, top);
            }
            """);
    String graph = "source,target\na,b\nb,\"c,d\"\n";

    assertThat(piped(graph, "run", file, "-", "--seeds", "b").lines())
        .containsExactly("seeds,maxRounds,side,exact,cut,top", "[1],3,LEFT,false,,\"%\"");
    assertThat(
            piped(
                    graph,
                    "run",
                    file,
                    "--exact",
                    "-",
                    "--seeds",
                    "b,a",
                    "--seeds",
                    "c,d",
                    "--max-rounds",
                    9,
                    "--side",
                    "far-right",
                    "--cut",
                    "inf",
                    "--top",
                    "hat")
                .lines())
        .endsWith("\"[1, 0, 2]\",9,FAR_RIGHT,true,Infinity,hat");
  }

  @Test
  void everyKindOfResultIsWritten() throws IOException {
    Path file =
        write(
            """
            public static Object run(Graph graph, Sink sink, String kind) {
              var all = graph.vertices(Mine.class);
              switch (kind) {
                case "edges": return all.edges(Vertex::outE);
                case "graph": return graph.reversed();
                case "some": return Optional.of(all.first());
                case "none": return OptionalLong.empty();
                case "list": return List.of(true, false);
                default: sink.header("word"); sink.row("=" + kind); return null;
              }
            }
            """);

    assertThat(resultOf(file, "edges").lines()).containsExactly("source,target,weight", "5,6,1.0");
    assertThat(resultOf(file, "graph").lines()).containsExactly("source,target", "6,5");
    assertThat(resultOf(file, "some").lines()).containsExactly("5");
    assertThat(resultOf(file, "none").lines()).isEmpty();
    assertThat(resultOf(file, "list").lines()).containsExactly("value", "true", "false");
    assertThat(resultOf(file, "sum").lines())
        .hasSize(2)
        .startsWith("word")
        .noneMatch(row -> row.startsWith("="));
    assertThat(onTerminal("5 6\n", "run", file, "-", "--kind", "graph").lines())
        .startsWith("vertices: 2");
  }

  @Test
  void neighbouringFilesAndTheLibraryAreInReach() throws IOException {
    Files.writeString(
        folder.resolve("Scale.java"), "class Scale { static long of(long x) { return 10 * x; } }");
    Path file =
        write(
            """
            public static long run(Graph graph) {
              return Scale.of(dev.flashlang.algorithms.patterns.Triangles.run(graph));
            }
            """);

    assertThat(piped("1 2\n2 3\n3 1\n", "run", file, "-").lines()).containsExactly("10");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Mine.java", "Scale.java");
  }

  @Test
  void compileErrorKeepsJavacsShape() throws IOException {
    piped("", "run", write("int bare;\n"), "grid:2")
        .assertFailed(1, "Mine.java:2: error: [flash:unannotated-field]", "does not compile");
  }

  @Test
  void noteOfTheRaceCheckIsShownAndTheProgramRuns() throws IOException {
    Path file =
        write(
            """
            @Runtime public long start;
            public static long run(Graph graph) {
              return graph.vertices(Mine.class).local(v -> v.start = System.nanoTime()).size();
            }
            """);

    CommandResult outcome = piped("", "run", file, "grid:2");

    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out()).contains("4");
    assertThat(outcome.err()).contains("Mine.java:4: Note: [flash:varying-value] System.nanoTime");
  }

  @Test
  void programWithoutRunIsToldWhatToAdd() throws IOException {
    piped("", "run", write(""), "grid:2")
        .assertFailed(1, "public static VertexSet<Mine> run(Graph graph)");
  }

  @Test
  void parameterThatTheCommandLineLacksIsNamed() throws IOException {
    piped("", "run", write("public static void run(Graph graph, Thread owner) {}\n"), "grid:2")
        .assertFailed(1, "its parameter 'owner' of type java.lang.Thread");
  }

  @Test
  void usersOwnExceptionGetsItsStackTrace() throws IOException {
    Path file =
        write(
            """
            @Runtime public long share;
            public static VertexSet<Mine> run(Graph graph) {
              return graph.vertices(Mine.class).local(v -> v.share = 1 / (v.id() - 2));
            }
            """);

    CommandResult outcome = piped("", "run", file, "grid:2");

    assertThat(outcome.exitCode()).isEqualTo(3);
    assertThat(outcome.err())
        .contains("ArithmeticException", "(Mine.java:4)", "vertex")
        .doesNotContain("dev.flashlang");
  }

  @Test
  void exceptionThatCannotBeCopiedStillNamesItsVertex() throws IOException {
    Path file =
        write(
            """
            static final class Cycle extends RuntimeException {}
            public static long run(Graph graph) {
              return graph.vertices(Mine.class).sumLong(v -> { throw new Cycle(); });
            }
            """);

    assertThat(piped("5 6\n", "run", file, "-").err()).contains("Cycle (at vertex 5)");
  }

  @Test
  void graphThatDoesNotFitTheProgramIsBadInput() throws IOException {
    Path file =
        write(
            """
            @Static int age;
            public static long run(Graph graph) { return graph.vertices(Mine.class).size(); }
            """);

    piped("", "run", file, "grid:2").assertFailed(1, "age", "(Mine.java:3)");
  }

  /** The expected counts come from Python's csv module. */
  @Test
  void aQueryReadsTheLabelsAndPropertiesOfAirRoutes() throws IOException {
    String data = System.getenv("FLASH_DATA");
    assumeTrue(data != null && Files.isDirectory(Path.of(data)), "FLASH_DATA is not set");
    Path edges = Path.of(data, "real", "air-routes-latest-edges.csv");
    Path nodes = edges.resolveSibling("air-routes-latest-nodes.csv");
    Path file =
        write(
            """
            @Static String country;
            @Static String code;
            @Runtime public int routes;
            @Runtime public String airport;
            static final class Flight extends Edge<Mine> { @Static @Default("0") int dist; }
            public static VertexSet<Mine> run(Graph graph) {
              return graph.vertices(Mine.class)
                  .filter(v -> v.label().equals("airport") && "DE".equals(v.country))
                  .local(v -> v.routes = v.outE(Flight.class).where(e -> e.dist > 4000).size())
                  .local(v -> v.airport = v.code);
            }
            """);

    assertThat(piped("", "run", file, edges, "--vertices", nodes, "--top", 3).out().lines())
        .containsExactly("id,routes,airport", "52,85,FRA", "80,44,MUC", "198,23,DUS");
  }

  private static CommandResult resultOf(Path file, String kind) {
    return piped("5 6\n", "run", file, "-", "--kind", kind);
  }

  private Path write(String members) throws IOException {
    return Files.writeString(folder.resolve("Mine.java"), HEAD + members + "}");
  }
}
