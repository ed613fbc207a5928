package dev.flashlang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code docs/tutorial.md}: saves its files, and types its commands. */
class TutorialTest {
  private static final Pattern FILE =
      Pattern.compile("`(\\w+\\.(?:java|csv))`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COMMAND = Pattern.compile("\\$ \\./flash (.*)\n([^$`]*)");

  @TempDir Path folder;
  private String page;

  @BeforeEach
  void saveTheFiles() throws IOException {
    page = Files.readString(Path.of("../../docs/tutorial.md"));
    for (MatchResult file : FILE.matcher(page).results().toList()) {
      Files.writeString(folder.resolve(file.group(1)), file.group(2));
    }
  }

  @Test
  void commandsPrintWhatThePageShows() {
    List<MatchResult> commands = COMMAND.matcher(page).results().toList();

    assertThat(commands).isNotEmpty();
    for (MatchResult command : commands) {
      assertThat(type(command.group(1)).lines())
          .as(command.group(1))
          .isEqualTo(command.group(2).lines().toList());
    }
  }

  @Test
  void raceGetsTheErrorThatThePageShows() throws IOException {
    Path program = folder.resolve("Arrivals.java");
    Files.writeString(program, Files.readString(program).replace("v.roads = sum(1)", "v.roads++"));
    int start = page.indexOf("Arrivals.java:");
    List<String> shown = page.substring(start, page.indexOf("```", start)).lines().toList();

    type("run Arrivals.java roads.csv").assertFailed(1, shown.toArray(String[]::new));
  }

  private CommandResult type(String command) {
    return CommandResult.piped(
        "",
        Stream.of(command.split(" "))
            .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
            .toArray());
  }
}
