package dev.flashlang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the commands, the programs' names and all their flags to {@code config/api/flash-cli.txt}.
 * With {@code -Dflash.api.record} it first adds what is new there; it never removes a line.
 */
class PromisedCommandsTest {
  private static final Path LISTING = Path.of("../../config/api/flash-cli.txt");
  private static final Pattern OPTION =
      Pattern.compile("^  (?:(-\\w), | {4})(--[\\w\\[\\]-]+)", Pattern.MULTILINE);

  @Test
  void nothingThatWasPromisedHasGone() throws IOException {
    Set<String> current = surface();
    if (Boolean.getBoolean("flash.api.record")) {
      var all = new TreeSet<>(current);
      all.addAll(Files.readAllLines(LISTING));
      Files.write(LISTING, all);
    }

    List<String> promised = Files.readAllLines(LISTING);

    assertThat(promised).contains("flash run pagerank --damping");
    assertThat(promised.stream().filter(line -> !current.contains(line))).as("gone").isEmpty();
  }

  private static Set<String> surface() {
    var lines = new TreeSet<String>();
    add(lines, "flash", optionsOf("--help"));
    for (CommandDispatcher.Name command : CommandDispatcher.Name.values()) {
      add(lines, "flash " + command, optionsOf(command, "--help"));
    }
    Set<String> common = optionsOf("run", "--help");
    for (String line : CommandResult.piped("", "list").lines()) {
      String program = line.substring(0, line.indexOf('\t'));
      Set<String> own = optionsOf("run", program, "--help");
      own.removeAll(common);
      add(lines, "flash run " + program, own);
    }
    return lines;
  }

  private static void add(Set<String> lines, String command, Set<String> options) {
    lines.add(command);
    options.forEach(option -> lines.add(command + " " + option));
  }

  private static Set<String> optionsOf(Object... arguments) {
    return OPTION
        .matcher(String.join("\n", CommandResult.piped("", arguments).lines()))
        .results()
        .flatMap(
            option -> Stream.concat(Stream.ofNullable(option.group(1)), Stream.of(option.group(2))))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
