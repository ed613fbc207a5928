package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits a project and builds it again, never with {@code clean}. */
class RebuildIT {
  private static final String PROGRAM = "src/main/java/example/Score.java";
  private static final String HELPER = "src/main/java/example/Bonus.java";

  @TempDir Path parent;

  @OnEachJdk
  void mavenFollowsEachEdit(int release) throws IOException {
    var project = UserProject.named("edited", parent, Jdk.of(release));
    assertThat(rebuild(project)).isEqualTo("[100, 110, 120]");
    assertThat(rebuild(project)).as("with no edit").isEqualTo("[100, 110, 120]");

    project.edit(PROGRAM, "sum(1)", "sum(2)");
    assertThat(rebuild(project)).as("with another lambda").isEqualTo("[100, 120, 140]");

    project.edit(PROGRAM, ".local(v -> v.score *= 10)", "");
    assertThat(rebuild(project)).as("with one operator fewer").isEqualTo("[100, 102, 104]");

    project.edit(PROGRAM, "v.score = sum(2)", "u.score += 3");
    String place = "Score.java:[" + project.lineOf(PROGRAM, "u.score += 3") + ",";
    assertThat(project.maven("compile").failure()).contains(place, "[flash:racy-write]");
    assertThat(project.file("target/classes/example/Score.class")).doesNotExist();
    assertThat(project.maven("compile").failure()).as("once more").contains("[flash:racy-write]");

    project.edit(PROGRAM, "u.score += 3", "v.score = sum(3)");
    assertThat(rebuild(project)).as("with the error mended").isEqualTo("[100, 103, 106]");

    project.edit(HELPER, "+ 100", "+ 200");
    assertThat(rebuild(project)).as("with another helper").isEqualTo("[200, 203, 206]");

    Map<String, String> rebuilt = Folders.hashes(project.file("target/classes"));
    Folders.delete(project.file("target"));
    project.maven("compile").output();
    assertThat(Folders.hashes(project.file("target/classes"))).isEqualTo(rebuilt);
  }

  /** Gradle and IDEs compile only the file that changed. */
  @Test
  void aHelperInAnotherFileMayBeCompiledAlone() throws IOException {
    var project = UserProject.named("edited", parent, Jdk.CURRENT);
    var paths =
        List.of("-processorpath", TestRepository.jars("processor"), "-cp", project.classPath());
    project.javac(paths, project.sources()).output();
    String program = Folders.hash(project.file("target/classes/example/Score.class"));

    project.edit(HELPER, "+ 100", "+ 200");
    project.javac(paths, "-Xlint:-processing", HELPER).output();

    assertThat(project.main().lines()).containsExactly("[200, 210, 220]");
    assertThat(Folders.hash(project.file("target/classes/example/Score.class"))).isEqualTo(program);
  }

  @OnEachJdk
  void twoBuildsOfTheWholeLibraryGiveTheSameBytes(int release) throws IOException {
    List<Path> sources = Folders.sources(Folders.ROOT.resolve("runtime/algorithms/src/main/java"));
    var backwards = new ArrayList<>(sources);
    Collections.reverse(backwards);

    Map<String, String> first =
        compile(new UserProject(parent.resolve("a"), Jdk.of(release)), sources);
    Map<String, String> second =
        compile(
            new UserProject(parent.resolve("b"), Jdk.of(release)),
            backwards,
            // Another seed for identity hashes, and a locale with unusual rules for letter case.
            "-J-XX:+UnlockExperimentalVMOptions",
            "-J-XX:hashCode=0",
            "-J-Duser.language=tr");

    assertThat(first).hasSizeGreaterThan(50).isEqualTo(second);
  }

  private static Map<String, String> compile(
      UserProject project, List<Path> sources, String... options) throws IOException {
    String api =
        TestRepository.jars("annotations", "runtime")
            + File.pathSeparator
            + Folders.locationOf(Nullable.class);
    var paths = List.of("-processorpath", TestRepository.jars("processor"), "-cp", api);
    project.javac(List.of(options), "-Xlint:-processing", paths, sources).output();
    return Folders.hashes(project.file("target/classes"));
  }

  private static String rebuild(UserProject project) throws IOException {
    project.maven("compile").output();
    return project.main().output().strip();
  }
}
