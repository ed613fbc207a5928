package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/** JaCoCo sees the rewritten class, and must still report on the user's own lines. */
class CoverageIT {
  private static final String PROGRAM = "src/main/java/example/Components.java";

  @TempDir Path parent;

  @OnEachJdk
  void theLinesOfOperatorsCountAsCoveredOnlyIfTheyRan(int release) throws IOException {
    var project =
        UserProject.named("tested", parent, Jdk.of(release)).withComponents("src/main/java");
    project.edit(
        PROGRAM,
        "    return graph",
        """
            graph.vertices(Components.class).filter(v -> v.id() < 0)
                .local(
                    v -> v.root = null);
            return graph\
        """);

    project.maven("-Pcoverage", "verify").output();

    String report = project.read("target/site/jacoco/jacoco.xml");
    for (String ran : List.of("v.root = v)", "lower(u.root)")) {
      assertThat(coveredInstructions(report, project.lineOf(PROGRAM, ran))).as(ran).isPositive();
    }
    assertThat(coveredInstructions(report, project.lineOf(PROGRAM, "v.root = null"))).isZero();
  }

  private static int coveredInstructions(String report, int line) {
    Matcher entry =
        Pattern.compile("<line nr=\"" + line + "\" mi=\"\\d+\" ci=\"(\\d+)\"").matcher(report);
    assertThat(entry.find()).as("line %d is in %s", line, report).isTrue();
    return Integer.parseInt(entry.group(1));
  }
}
