package dev.flashlang.processor.semantics;

import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A few lines of Java, which become a program of their own.
 *
 * <p>In a file of the resource folder {@code semantics}, {@code == title} starts a snippet, and
 * {@code -- section} a part of it: {@code implements}, {@code members}, {@code driver} or {@code
 * after}, each with its place in {@link #PROGRAM}, or {@code function}, the body of {@link #PROBE}.
 */
record Snippet(String packageName, String title, Map<String, String> sections) {
  private static final String PROGRAM =
      """
      package %s; %s
      import static dev.flashlang.processor.semantics.Expect.*;
      import static dev.flashlang.processor.semantics.SpreadWays.*;
      import static org.junit.jupiter.api.Assertions.*;
      import dev.flashlang.processor.semantics.Graphs;
      import dev.flashlang.processor.semantics.Rows;
      import java.util.stream.IntStream;

      @FlashProgram final class P extends Vertex<P> %s {
        @Runtime int a;
        @Runtime long wide;
        @Runtime double real;
        @Runtime boolean flag;
        @Runtime String text = "";
        @Runtime Object any = "";
        @Runtime P link;
        @Runtime Vertices<P> peers;
        static final class Road extends Edge<P> { @Runtime int load = 1; }
        int n() { return (int) id(); }
        %s
        static void run() {
          var graph = Graphs.sample();
          var all = graph.vertices(P.class).local(v -> {
            v.a = v.n();
            v.wide = v.n() * 10;
            v.real = v.n() / 2.0;
            v.flag = v.n() %% 2 == 1;
            v.link = v.out().max();
            v.peers = v.in();
          });
          var three = all.vertex(3);
          %s
        }
      }
      %s
      """;

  /** Runs a function on snapshots, which is plain Java, then as a column, a push and a pull. */
  private static final String PROBE =
      """
      Function<P, Object> probe = v -> { %s };
      var plain = all.stream().map(each -> String.valueOf(probe.apply(each))).toList();
      var column = new ArrayList<String>();
      all.outputTo(cells -> column.add(String.valueOf(cells[0])), probe);
      assertEquals(plain, column);
      all.push(Vertex::out, (from, to) -> to.any = first("" + probe.apply(to)));
      assertEquals(plain.subList(1, 4), all.stream().skip(1).limit(3).map(each -> each.any).toList());
      all.pull(each -> each, (each, same) -> each.any = first("" + probe.apply(each)));
      assertEquals(plain, all.stream().map(each -> each.any).toList());
      """;

  static List<Snippet> read(String file) {
    var snippets = new ArrayList<Snippet>();
    String section = null;
    for (String line : lines(file)) {
      if (line.startsWith("== ")) {
        snippets.add(new Snippet(file + snippets.size(), line.substring(3), new HashMap<>()));
      } else if (line.startsWith("-- ")) {
        section = line.substring(3);
      } else if (section != null) {
        snippets.get(snippets.size() - 1).sections.merge(section, line + "\n", String::concat);
      }
    }
    return snippets;
  }

  String className() {
    return packageName + ".P";
  }

  String source() {
    return PROGRAM.formatted(
        packageName,
        Javac.IMPORTS,
        part("implements", "implements %s"),
        part("members", "%s"),
        part("driver", "%s") + part("function", PROBE),
        part("after", "%s"));
  }

  private String part(String section, String format) {
    return sections.containsKey(section) ? format.formatted(sections.get(section)) : "";
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/semantics", file + ".txt"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
