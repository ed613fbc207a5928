package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A small program for the race check.
 *
 * <p>In a file of the resource folder {@code races}, {@code == title} starts a case. Its first
 * lines are statements of the driver, {@code -- members} starts members of the program, and {@code
 * -- after} the other classes of its file.
 */
record RaceCase(String packageName, String title, Map<String, String> sections) {
  private static final String PROGRAM =
      """
      package %s; %s import java.util.stream.*;
      @FlashProgram public final class P extends Vertex<P> {
        @Runtime int a = 0;
        @Runtime long r = 0;
        @Runtime String text = "";
        @Runtime Object any = null;
        @Runtime Set<Long> ids = Set.of();
        %s
        static void run(Graph graph) throws Exception {
          var all = graph.vertices(P.class);
          %s
        }
      }
      %s
      """;

  static List<RaceCase> read(String file) throws IOException {
    var cases = new ArrayList<RaceCase>();
    String section = null;
    for (String line : Files.readAllLines(Path.of("src/test/resources/races", file + ".txt"))) {
      if (line.startsWith("== ")) {
        cases.add(new RaceCase(file + cases.size(), line.substring(3), new HashMap<>()));
        section = "driver";
      } else if (line.startsWith("-- ")) {
        section = line.substring(3);
      } else if (section != null) {
        cases.get(cases.size() - 1).sections.merge(section, line + "\n", String::concat);
      }
    }
    return cases;
  }

  String source() {
    return PROGRAM.formatted(
        packageName,
        Javac.IMPORTS,
        sections.getOrDefault("members", ""),
        sections.getOrDefault("driver", ""),
        sections.getOrDefault("after", ""));
  }
}
