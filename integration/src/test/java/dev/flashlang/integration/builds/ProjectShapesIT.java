package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes that Maven projects take. Each is built with every warning as an error. */
class ProjectShapesIT {
  private static final String MAIN = "src/main/java";

  @TempDir Path parent;

  @OnEachJdk
  void aModuleOpensNothingToRunItsPrograms(int release) throws IOException {
    var project = UserProject.named("modular", parent, Jdk.of(release)).withComponents(MAIN);
    project.maven("compile").output();

    ProcessResult run =
        project.java(
            "--enable-native-access=com.github.luben.zstd_jni",
            List.of("--module-path", project.classPath(), "--module", "example/example.Main"));

    assertThat(run.lines())
        .containsExactly(
            "graph.csv.bz2: {a=a, b=a, c=c, d=c}",
            "graph.csv.zst: {a=a, b=a, c=c, d=c}",
            "graph.graphml: {a=a, b=a, c=c, d=c}",
            "triangles: 0",
            "view: [a, b, c, d]",
            "no entry for a, at vertex a");
  }

  @Test
  void aModuleCannotReachTheInternals() throws IOException {
    var project = UserProject.named("modular", parent, Jdk.CURRENT).withComponents(MAIN);
    project.write(
        MAIN + "/example/Peek.java",
        "package example; class Peek { dev.flashlang.internal.storage.Csr rows; }");

    assertThat(project.maven("compile").failure())
        .contains("package dev.flashlang.internal.storage is not visible");
  }

  @Test
  void aLibraryOfProgramsServesAProjectWithoutTheProcessor() throws IOException {
    var library = UserProject.named("library", parent, Jdk.CURRENT).withComponents(MAIN);
    TestRepository.maven(Jdk.CURRENT, parent, "--non-recursive", "install").output();
    library.maven("install").output();
    var consumer = UserProject.named("consumer", parent, Jdk.CURRENT);

    consumer.maven("compile").output();

    assertThat(consumer.dependencies()).doesNotContain("flash-processor");
    assertThat(consumer.main().lines())
        .containsExactly("id,root", "5,4", "3,1", "sum of roots: 11", "local is refused");
  }

  @OnEachJdk
  void aProgramMayLiveInTestSources(int release) throws IOException {
    var project =
        UserProject.named("tested", parent, Jdk.of(release)).withComponents("src/test/java");

    assertThat(project.maven("test").output()).contains("Tests run: 1, Failures: 0, Errors: 0");
  }

  @ParameterizedTest(name = "JDK {0}, {1}")
  @CsvSource({"17, lombok-first", "17, flash-first", "25, lombok-first", "25, flash-first"})
  void lombokWorksInEitherOrder(int release, String order) throws IOException {
    var project = UserProject.named("lombok", parent, Jdk.of(release));

    project.maven("-P" + order, "compile").output();

    assertThat(project.main().lines())
        .containsExactly(
            "1 Popularity.Score(followers=0, secondHand=0)",
            "2 Popularity.Score(followers=1, secondHand=0)",
            "3 Popularity.Score(followers=2, secondHand=1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "minimized", "relocated"})
  void aShadedJarRunsAlone(String profile) throws IOException {
    var project = UserProject.named("shaded", parent, Jdk.CURRENT).withComponents(MAIN);

    project.maven("-P" + profile, "package").output();

    assertThat(project.java("-jar", "target/shaded-1.0.jar").lines())
        .containsExactly("roots: [1, 1, 1, 4, 4]", "triangles: 1");
  }
}
