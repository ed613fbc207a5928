package dev.flashlang.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.benchmarks.tasks.LibraryProgram;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void peersAgreeAndAreReportedInATable() {
    assertThat(run("jgrapht", "loops", "--tasks=pagerank,bfs")).as("%s", err).isZero();

    assertThat(folder.resolve("results.md")).hasContent(out.toString());
    assertThat(out.toString())
        .contains("| pagerank | kronecker:9 |", "| bfs | kronecker:12 |")
        .doesNotContain("no answer");
  }

  @Test
  @Tag("slow")
  void everyProgramOfTheLibraryRuns() {
    assertThat(run("library")).as("%s", err).isZero();

    assertThat(LibraryProgram.all())
        .hasSizeGreaterThan(50)
        .allMatch(program -> out.toString().contains("| " + program.name()));
    assertThat(out.toString()).doesNotContain("fails");
  }

  @Test
  void suiteWithoutItsBinariesIsRefused() {
    assertThat(run("gap")).isEqualTo(2);
    assertThat(err.toString()).contains("the suite gap lacks the binaries");
  }

  @Test
  void writeDocsFillsTheManualsOwnMarkers() throws IOException {
    Path page = Files.createDirectory(folder.resolve("docs")).resolve("performance.md");
    Files.copy(Path.of("../../docs/performance.md"), page);
    Files.writeString(folder.resolve("README.md"), "");

    assertThat(run("loops", "--write-docs", "--root=" + folder)).as("%s", err).isZero();

    String table = out.toString().substring(out.toString().indexOf("| Task"));
    assertThat(table).contains("| bfs | kronecker:12 |");
    assertThat(Files.readString(page))
        .contains("<!-- benchmark: loops -->\n\n" + table + "\n<!-- /benchmark -->");
  }

  @ParameterizedTest
  @CsvSource({
    "--write-docs --tasks=bfs, takes no --tasks or --graphs",
    "--graphs=roads, roads is none of grid",
    "--data=missing, missing is not a folder",
    "--baseline=src, src is not a checkout of Flash"
  })
  void unusableOptionIsRefusedBeforeAnythingRuns(String options, String message) {
    assertThat(run(("loops " + options).split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(out.toString()).isEmpty();
  }

  private int run(String... arguments) {
    var all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--scale=12", "--rounds=1", "--folder=" + folder));
    return BenchmarkCommand.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(all.toArray(String[]::new));
  }
}
