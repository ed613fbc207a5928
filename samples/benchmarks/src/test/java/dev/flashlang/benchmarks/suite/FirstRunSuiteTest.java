package dev.flashlang.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.SuppliedGraph;
import dev.flashlang.benchmarks.report.Report;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the suite on scripts that note their arguments and print a given time and answer. */
@DisabledOnOs(OS.WINDOWS)
class FirstRunSuiteTest {
  @TempDir Path folder;
  private BenchmarkContext context;
  private Path ours;

  @BeforeEach
  void prepare() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("road.txt"), "0 1\n1 2\n");
    context =
        new BenchmarkContext(
            new SystemLauncher(3, Duration.ofMinutes(1), "", List.of("-Xmx1g")),
            folder.resolve("graphs"),
            SuppliedGraph.allIn(data),
            10,
            1,
            task -> true,
            graph -> true,
            new Report(line -> {}));
    ours = checkout("ours", "echo 'run 1: 0.125000 s' >&2; echo 42");
  }

  @Test
  void firstRunIsTheTimeThatEachScriptPrints() throws IOException {
    FirstRunSuite.run(context, ours, checkout("theirs", "echo 'run 1: 0.500000 s' >&2; echo 42"));

    assertThat(context.report().lines())
        .anyMatch(line -> line.matches("\\| wcc \\| road \\| 125 .*\\| 500 .*\\*\\*0\\.25.*"))
        .anyMatch(line -> line.startsWith("| kronecker:10 |"));
  }

  @Test
  void bothScriptsGetTheSameCommandsAndOnlyOursTheJvmOptions() throws IOException {
    Path theirs = checkout("theirs", "echo 'run 1: 0.500000 s' >&2; echo 42");

    FirstRunSuite.run(context, ours, theirs);

    GraphFiles road = context.realFamilies().get("roads").get(0);
    GraphFiles kronecker = context.graph("kronecker:10");
    String once = " --threads 3 --repeat 1";
    String search = " --source " + road.source(0) + " --top 1" + once;
    String whole =
        "run bfs " + kronecker.stored() + " --source " + kronecker.source(0) + " --top 1";
    assertThat(Files.readAllLines(ours.resolve("calls")))
        .containsExactly(
            "--version",
            "run pagerank " + road.stored() + " --iterations 10 --top 1" + once,
            "run bfs " + road.stored() + search,
            "run wcc " + road.stored() + " --top 1" + once,
            "run sssp " + road.stored() + search,
            "run triangles " + road.stored() + once,
            whole + " --threads 3",
            whole + " --threads 3");
    assertThat(theirs.resolve("calls")).hasSameTextualContentAs(ours.resolve("calls"));
    assertThat(ours.resolve("options")).hasContent("-Xmx1g");
    assertThat(theirs.resolve("options")).content().isBlank();
  }

  @Test
  void differentAnswersStopTheSuite() throws IOException {
    Path theirs = checkout("theirs", "echo 'run 1: 0.500000 s' >&2; echo 43");

    assertThatThrownBy(() -> FirstRunSuite.run(context, ours, theirs))
        .hasMessage("the answers to pagerank on road differ:\n42\n43\n");
  }

  @Test
  void failedRunIsReportedWithItsError() throws IOException {
    Path theirs = checkout("theirs", "[ $1 != run ] || { echo 'no memory' >&2; exit 3; }");

    assertThatThrownBy(() -> FirstRunSuite.run(context, ours, theirs))
        .hasMessageEndingWith("failed with status 3\nno memory");
  }

  private Path checkout(String name, String commands) throws IOException {
    Path checkout = Files.createDirectory(folder.resolve(name));
    String notes =
        """
        #!/bin/sh
        echo "$*" >>"${0%/*}/calls"
        echo "$FLASH_JAVA_OPTS" >"${0%/*}/options"
        """;
    Path script = Files.writeString(checkout.resolve("flash"), notes + commands);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    return checkout;
  }
}
