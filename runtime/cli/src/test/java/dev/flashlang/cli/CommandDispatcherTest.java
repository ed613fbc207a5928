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

class CommandDispatcherTest {
  @TempDir Path folder;

  @Test
  void helpNamesEveryCommand() {
    assertThat(String.join("\n", piped("").lines()))
        .contains("run", "list", "info", "convert", "explain", "completion", "--version");
    assertThat(piped("", "help", "info").lines()).isEqualTo(piped("", "info", "--help").lines());
  }

  @Test
  void versionIsTheBuilds() {
    assertThat(piped("", "--version").lines())
        .singleElement()
        .asString()
        .matches("flash \\d+\\.\\d+\\.\\S+");
  }

  @Test
  void mistypedCommandGetsTheNearestSpelling() {
    piped("", "rnu").assertFailed(2, "Did you mean 'run'?");
  }

  @Test
  void pipedListHasOneProgramALineWithItsNameFirst() {
    List<String> lines = piped("", "list").lines();

    assertThat(lines).allMatch(line -> line.matches("[a-z0-9-]+\t\\S.*"));
    assertThat(lines.stream().map(line -> line.split("\t")[0]).toList())
        .contains("wcc", "bfs", "sssp", "pagerank")
        .doesNotHaveDuplicates()
        .isSorted();
  }

  @Test
  void listFitsTheTerminal() {
    assertThat(onTerminal("", "list").lines())
        .allMatch(line -> line.length() <= 80)
        .anyMatch(line -> line.startsWith("  pagerank "));
  }

  @Test
  void noProgramOfTheLibraryHidesACommonOption() {
    long common = countOptions(piped("", "run", "--help").lines());
    for (String line : piped("", "list").lines()) {
      List<String> help = piped("", "run", line.split("\t")[0], "--help").lines();
      int first =
          help.indexOf(
              help.stream().filter(text -> text.contains("--top=")).findFirst().orElseThrow());

      assertThat(countOptions(help.subList(first, help.size()))).as(line).isEqualTo(common);
    }
  }

  @Test
  void infoStartsWithTheCounts() {
    assertThat(
            piped("source,target,label,km\na,b,road,3\na,c,road,\nc,c,rail,5\n", "info", "-")
                .lines())
        .startsWith("vertices: 3", "edges: 3", "directed: true")
        .contains("loops: 1", "max out-degree: 2")
        .containsSubsequence("edge labels:", "  road: 2", "  rail: 1")
        .anyMatch(line -> line.matches(" {2}km: (Integer|Long) \\(has gaps\\)"))
        .anyMatch(line -> line.matches(" +2-3 +1 +#+"))
        .anyMatch(line -> line.startsWith("memory: "));
  }

  @Test
  void viewsApplyBeforeTheCommand() {
    assertThat(piped("1 2\n2 1\n2 2\n", "info", "-", "--undirected", "--simple").lines())
        .startsWith("vertices: 2", "edges: 1", "directed: false");
  }

  @Test
  void readingOptionsReachTheReader() {
    String table = "a title\n7|x|y\n8|y|z\n";

    assertThat(
            piped(
                    table,
                    "info",
                    "-",
                    "--format",
                    "csv",
                    "--skip-lines",
                    1,
                    "--delimiter",
                    "|",
                    "--no-header",
                    "--source-column",
                    2,
                    "--target-column",
                    3,
                    "--weight-column",
                    1)
                .lines())
        .startsWith("vertices: 3", "edges: 2", "directed: true", "weighted: true");
  }

  @Test
  void convertedGraphReadsBackTheSame() {
    Path binary = folder.resolve("grid.flash");

    assertThat(piped("", "convert", "grid:4", binary).lines()).isEmpty();
    assertThat(piped("", "run", "sssp", binary, "--source", 0).lines())
        .hasSize(17)
        .isEqualTo(piped("", "run", "sssp", "grid:4", "--source", 0).lines());
  }

  @Test
  void convertPrintsToStandardOutput() {
    assertThat(piped("1 2\n2 3\n", "convert", "-", "-").lines())
        .containsExactly("source,target", "1,2", "2,3");
  }

  @Test
  void unknownTargetFormatIsAUsageError() {
    piped("", "convert", "grid:2", folder.resolve("graph.xyz")).assertFailed(2, "graph.xyz");
  }

  @Test
  void badInputNamesFileAndLineWithATraceOnlyOnRequest() throws IOException {
    Path file = Files.writeString(folder.resolve("edges.txt"), "1 2\n2 3\n4\n");

    piped("", "info", file).assertFailed(1, "edges.txt:3");
    assertThat(piped("", "info", file, "--debug").err()).contains("at dev.flashlang.io");
    piped("", "info", folder.resolve("edgs.txt")).assertFailed(1, "no such file", "edges.txt'?");
  }

  @Test
  void aMessageNamesTheFlagAndNotTheJavaMethod() {
    CommandResult outcome = piped("Ann,Bob\nCleo,Dev\n", "info", "-");

    outcome.assertFailed(1, "--header or --no-header");
    assertThat(outcome.err()).doesNotContain("GraphReader");
  }

  @Test
  void mistypedGeneratorGetsTheNearestSpelling() {
    piped("", "info", "kroneker:3").assertFailed(2, "Did you mean 'kronecker'?");
  }

  @Test
  void explainPrintsTheStages() {
    assertThat(String.join("\n", piped("", "explain", "bfs").lines()))
        .containsIgnoringCase("stage")
        .contains("push");
  }

  @Test
  void completionKnowsProgramsAndTheirOptions() {
    assertThat(String.join("\n", piped("", "completion").lines()))
        .contains("complete -F", "pagerank", "--damping", "matrix-market");
  }

  private static long countOptions(List<String> help) {
    return help.stream().filter(line -> line.matches(" {2}(-., | {4})--\\S.*")).count();
  }
}
