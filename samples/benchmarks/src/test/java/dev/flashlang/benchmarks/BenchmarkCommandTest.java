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

class BenchmarkCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void peersAgreeAndAreReportedInATableAndAChart() throws IOException {
    assertThat(run("jgrapht", "loops", "--tasks=pagerank,bfs")).as("%s", err).isZero();

    assertThat(folder.resolve("results.md")).hasContent(out.toString());
    assertThat(out.toString())
        .contains("| pagerank | kronecker:9 |", "| bfs | kronecker:12 |")
        .doesNotContain("no answer");
    assertThat(Files.readString(folder.resolve("ratios.svg"))).contains("JGraphT");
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

  private int run(String... arguments) {
    var all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--scale=12", "--rounds=1", "--folder=" + folder));
    return BenchmarkCommand.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(all.toArray(String[]::new));
  }
}
