package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the processor costs a build. Most of that is loading classes, so the tests bound their
 * number. They print the times, which depend on the machine, and do not judge them.
 */
class OverheadIT {
  private static final int ATTEMPTS = 3;

  @TempDir Path parent;

  @OnEachJdk
  void loadsFewerClassesThanJavacInASmallBuild(int release) throws IOException {
    var project = UserProject.quickstart(parent, Jdk.of(release));

    int byJavac = loaded(project, "-proc:none").size();
    int byBoth = loaded(project, "-processorpath", TestRepository.jars("processor")).size();

    assertThat(byBoth - byJavac).isPositive().isLessThan(byJavac);
    printTimes("the quickstart", project);
  }

  @OnEachJdk
  void leavesAProjectWithoutProgramsAlone(int release) throws IOException {
    var project = new UserProject(parent, Jdk.of(release));
    for (int i = 0; i < 100; i++) {
      project.write(
          "src/main/java/plain/Plain%d.java".formatted(i),
          """
          package plain;

          class Plain%d {
            long count(java.util.List<String> words) {
              return words.stream().filter(word -> !word.isEmpty()).count();
            }
          }
          """
              .formatted(i));
    }
    compile(project, "-proc:none").output();
    Map<String, String> untouched = Folders.hashes(project.file("target/classes"));

    List<String> loaded = loaded(project, "-processorpath", TestRepository.jars("processor"));

    assertThat(Folders.hashes(project.file("target/classes"))).isEqualTo(untouched);
    assertThat(loaded)
        .anyMatch(line -> line.contains("dev.flashlang.processor.FlashProcessor"))
        .noneMatch(line -> line.contains("dev.flashlang.processor.internal.Rewriter"));
    printTimes("100 plain classes", project);
  }

  /** Returns a line for each class that a silent build loads. */
  private static List<String> loaded(UserProject project, String... options) throws IOException {
    var logged = new ArrayList<>(List.of(options));
    logged.add("-J-Xlog:class+load:loaded");
    assertThat(compile(project, logged.toArray(String[]::new)).output()).isEmpty();
    return project.read("loaded").lines().toList();
  }

  /** Compares the best times, which other work on the machine disturbs least. */
  private static void printTimes(String name, UserProject project) throws IOException {
    var without = new ArrayList<Duration>();
    var with = new ArrayList<Duration>();
    for (int i = 0; i < ATTEMPTS; i++) {
      without.add(timeOf(compile(project, "-proc:none")));
      with.add(timeOf(compile(project, "-processorpath", TestRepository.jars("processor"))));
    }
    System.out.printf(
        "%s with %s: %d ms, and %d ms with the processor%n",
        name,
        project.jdk().home().getFileName(),
        Collections.min(without).toMillis(),
        Collections.min(with).toMillis());
  }

  private static Duration timeOf(ProcessResult build) {
    assertThat(build.output()).isEmpty();
    return build.time();
  }

  private static ProcessResult compile(UserProject project, String... options) throws IOException {
    String api = TestRepository.jars("annotations", "runtime", "io");
    return project.javac(List.of(options), "-cp", api, project.sources());
  }
}
