package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs whichever Gradle is on the path. */
class GradleIT {
  @TempDir Path parent;

  @Test
  void buildsAndFollowsEdits() throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle"))),
        "Gradle is not installed");
    var project = UserProject.named("edited", parent, Jdk.of(17));
    assertThat(run(project).lines()).contains("[100, 110, 120]");

    project.edit("src/main/java/example/Bonus.java", "+ 100", "+ 200");
    assertThat(run(project).lines()).contains("[200, 210, 220]");

    project.edit("src/main/java/example/Score.java", "v.score = sum(1)", "u.score += 1");
    assertThat(run(project).failure()).contains("Score.java:", "[flash:racy-write]");

    project.edit("src/main/java/example/Score.java", "u.score += 1", "v.score = sum(2)");
    assertThat(run(project).lines()).contains("[200, 220, 240]");
  }

  private ProcessResult run(UserProject project) throws IOException {
    var builder =
        new ProcessBuilder(
            "gradle",
            "--quiet",
            "--offline",
            "--no-daemon",
            "--gradle-user-home=" + parent.resolve("gradle-home"),
            "-Prepository=" + TestRepository.folder(),
            "-PflashVersion=" + TestRepository.VERSION,
            "runMain");
    builder.environment().put("JAVA_HOME", project.jdk().home().toString());
    return ProcessResult.of(builder.directory(project.folder().toFile()));
  }
}
