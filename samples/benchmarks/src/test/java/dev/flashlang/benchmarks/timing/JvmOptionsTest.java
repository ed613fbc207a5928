package dev.flashlang.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
  /** Where the script sets its array of options or adds to it, or names the limit of its heap. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?ms)\\boptions\\+?=\\(.*?\\)$|^most_heap=\\S+");

  private static final Pattern OPTION = Pattern.compile("-X[^\\s)]+");

  @Test
  void optionsAreThoseOfTheScript() throws IOException {
    List<String> inScript =
        ASSIGNMENT
            .matcher(Files.readString(Path.of("../../flash")))
            .results()
            .map(MatchResult::group)
            .filter(assignment -> !assignment.contains("SharedArchiveFile"))
            .flatMap(assignment -> OPTION.matcher(assignment).results())
            .map(MatchResult::group)
            .toList();

    assertThat(JvmOptions.OF_SCRIPT).containsExactlyInAnyOrderElementsOf(inScript);
  }

  @Test
  void furtherOptionsComeLast() {
    assertThat(JvmOptions.followedBy(List.of("-Xmx2g")))
        .containsAll(JvmOptions.OF_SCRIPT)
        .endsWith("-Xmx2g");
  }

  @Test
  void jgraphtGoesWithoutTheSmallYoungGeneration() {
    assertThat(JvmOptions.followedBy(JvmOptions.FOR_JGRAPHT))
        .contains("-XX:+UseParallelGC")
        .noneMatch(option -> option.contains("NewSize"));
  }
}
