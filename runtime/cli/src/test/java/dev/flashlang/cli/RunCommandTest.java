package dev.flashlang.cli;

import static dev.flashlang.cli.CommandResult.onTerminal;
import static dev.flashlang.cli.CommandResult.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String ROADS =
      "source,target,weight\nOslo,Bergen,4\nBergen,Voss,1.5\nAlta,Oslo,9\n";

  @TempDir Path folder;

  @Test
  void setIsCsvWithVerticesAsTheirKeys() {
    assertThat(piped(ROADS, "run", "sssp", "-", "--source", "Oslo").lines())
        .satisfies(lines -> assertThat(lines.get(0)).startsWith("id,distance"))
        .map(RunCommandTest::firstTwoCells)
        .containsExactly("id,distance", "Alta,Infinity", "Bergen,4.0", "Oslo,0.0", "Voss,5.5");
  }

  @Test
  void numberStandsAlone() {
    assertThat(piped("1 2\n2 3\n3 1\n", "run", "triangles", "-").lines()).containsExactly("1");
  }

  @Test
  void optionsMayComeFirstAndValuesMayBeNegative() {
    assertThat(
            piped("-7 5\n", "run", "--undirected", "--source", -7, "--top=1", "bfs", "-").lines())
        .map(RunCommandTest::firstTwoCells)
        .containsExactly("id,depth", "5,1");
  }

  @Test
  void topKeepsTheGreatestWithTiesById() {
    List<Object> bfs = List.of("run", "bfs", "grid:3", "--source", 0, "--top", 3);

    assertThat(piped("", bfs.toArray()).lines())
        .map(RunCommandTest::firstTwoCells)
        .containsExactly("id,depth", "8,4", "5,3", "7,3");
    assertThat(piped("", "run", "bfs", "grid:3", "--source", 8, "--top", 2, "--ascending").lines())
        .map(RunCommandTest::firstTwoCells)
        .containsExactly("id,depth", "8,0", "5,1");
    assertThat(piped("", "run", "bfs", "grid:2", "--source", 0, "--by", "id").lines())
        .map(RunCommandTest::firstTwoCells)
        .containsExactly("id,depth", "3,2", "2,1", "1,1", "0,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bfs --source 0", "sssp --source 0", "pagerank", "core --ascending"})
  void topGivesTheFirstRowsOfAWholeSort(String program) {
    String run = "run " + program + " kronecker:8 ";
    List<String> top = piped("", (Object[]) (run + "--top 40").split(" ")).lines();
    String column = top.get(0).split(",", -1)[1];

    List<String> sorted = piped("", (Object[]) (run + "--by " + column).split(" ")).lines();

    assertThat(top).hasSize(41).isEqualTo(sorted.subList(0, 41));
  }

  @Test
  void repeatTimesEachRunAndWritesRowsOnce() {
    CommandResult outcome = piped("1 2\n2 3\n3 1\n", "run", "triangle-list", "-", "--repeat", 3);

    assertThat(outcome.err())
        .matches("run 1: \\d+\\.\\d+ s\nrun 2: \\d+\\.\\d+ s\nrun 3: \\d+\\.\\d+ s\n");
    assertThat(outcome.out().lines()).hasSize(2);
  }

  @Test
  void profileGoesToStandardErrorAndLeavesTheRowsAlone() {
    CommandResult plain = piped("1 2\n2 3\n", "run", "bfs", "-", "--source", 1);
    CommandResult profiled =
        piped("1 2\n2 3\n", "run", "bfs", "-", "--source", 1, "--profile", "--repeat", 2);

    assertThat(profiled.out()).isEqualTo(plain.out());
    assertThat(profiled.err().lines())
        .anyMatch(
            line ->
                line.matches("source +stage +calls +ms +vertices +edges +one thread +direction"))
        .anyMatch(line -> line.matches("BreadthFirstSearch.java:\\d+ +2 +3 .*"))
        .filteredOn(line -> line.startsWith("total"))
        .hasSize(1);
  }

  @Test
  void terminalGetsTheFirstRowsAndAHint() {
    List<String> lines = onTerminal("", "run", "bfs", "grid:40", "--source", 0).lines();

    assertThat(lines).hasSize(23);
    assertThat(lines.get(0)).startsWith("id  depth");
    assertThat(lines.get(3)).startsWith(" 1      1");
    assertThat(lines.get(22)).contains("20 of 1,600 rows", "--output");
  }

  @Test
  void keyCannotSendAnEscapeToTheTerminal() {
    String out = onTerminal("source,target\n\"a\033[2J\",b\n", "run", "wcc", "-").out();

    assertThat(out).contains("[2J").doesNotContain("\033");
  }

  @Test
  void outputFileTakesItsFormatFromItsName() throws IOException {
    Path file = folder.resolve("depths.jsonl");

    assertThat(piped("1 2\n", "run", "bfs", "-", "--source", 1, "--output", file).lines())
        .isEmpty();
    assertThat(Files.readAllLines(file))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("{\"id\":2,\"depth\":1");
  }

  @Test
  void failedRunLeavesTheOldOutputAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("depths.csv"), "old");

    piped("1 2\n", "run", "bfs", "-", "--source", 9, "--output", file)
        .assertFailed(2, "--source", "9");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("depths.csv");
  }

  @Test
  void resultNeverReplacesItsGraph() throws IOException {
    Path file = Files.writeString(folder.resolve("roads.csv"), ROADS);

    piped("", "run", "wcc", file, "--output", file).assertFailed(2, "would replace the graph");
    assertThat(file).hasContent(ROADS);
  }

  @Test
  void mistypedNamesGetTheNearestSpelling() {
    piped(ROADS, "run", "pagernak", "-").assertFailed(2, "Did you mean 'pagerank'?");
    piped(ROADS, "run", "pagerank", "-", "--dampng", 1)
        .assertFailed(2, "Did you mean '--damping'?");
    piped(ROADS, "run", "bfs", "-", "--sorce", "Oslo").assertFailed(2, "Did you mean '--source'?");
    piped(ROADS, "run", "pagerank", "-", "--by", "rnk").assertFailed(2, "Did you mean 'rank'?");
    piped(ROADS, "run", "bfs", "-", "--source", "Bregen").assertFailed(2, "Did you mean 'Bergen'?");
    piped(ROADS, "run", "wcc", "-", "--format", "cvs").assertFailed(2, "Did you mean 'csv'?");
  }

  @Test
  void wrongArgumentsAreUsageErrors() {
    piped(ROADS, "run").assertFailed(2, "missing PROGRAM");
    piped(ROADS, "run", "wcc").assertFailed(2, "missing GRAPH");
    piped(ROADS, "run", "bfs", "-").assertFailed(2, "missing --source VERTEX");
    piped(ROADS, "run", "wcc", "-", "more").assertFailed(2, "unexpected argument 'more'");
    piped(ROADS, "run", "wcc", "-", "--threads", 0).assertFailed(2, "--threads: 0 is less than 1");
    piped(ROADS, "run", "pagerank", "-", "--damping", "high").assertFailed(2, "--damping: 'high'");
    piped(ROADS, "run", "pagerank", "-", "--damping", 2).assertFailed(2, "--damping must");
    piped(ROADS, "run", "wcc", "grid:2", "--no-header").assertFailed(2, "is for files");
  }

  @Test
  void helpComesFromTheJavadoc() {
    assertThat(
            String.join(" ", piped("", "run", "pagerank", "--help").lines()).replaceAll(" +", " "))
        .contains(
            "Usage: flash run pagerank GRAPH",
            "--damping=NUMBER",
            "Default: 0.85.",
            "Columns: id, rank.");
  }

  private static String firstTwoCells(String line) {
    return line.replaceFirst("^([^,]*,[^,]*),.*", "$1");
  }
}
