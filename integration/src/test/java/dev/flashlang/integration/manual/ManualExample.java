package dev.flashlang.integration.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java in the manual, completed to a source file.
 *
 * <p>A block is a whole file, a class without its imports, or statements. Statements may follow a
 * paragraph of members. They go to the comments of the page's own frame, the block with {@code //
 * statements} in it, or else of {@link #PLAIN_FRAME}.
 *
 * @param packageName a package that tells the page and the line
 * @param printed the block of text straight after it
 */
record ManualExample(
    String packageName, String className, String source, Optional<String> printed) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^```java\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?final class (\\w+)");
  private static final Pattern MEMBER = Pattern.compile("@|static |\\w+ \\w+\\(.*\\) \\{");

  private static final String IMPORTS =
      """
      import static dev.flashlang.Aggregates.*;
      import static dev.flashlang.Order.*;
      import dev.flashlang.*;
      import dev.flashlang.algorithms.centrality.*;
      import dev.flashlang.algorithms.connectivity.*;
      import dev.flashlang.algorithms.measures.*;
      import dev.flashlang.algorithms.traversal.*;
      import dev.flashlang.annotations.*;
      import dev.flashlang.annotations.Runtime;
      import dev.flashlang.io.*;
      import dev.flashlang.jgrapht.*;
      import java.nio.file.*;
      import java.util.*;
      import org.jgrapht.alg.shortestpath.*;
      import org.jgrapht.graph.*;
      """;

  /** Declares what the pages take for granted. */
  private static final String PLAIN_FRAME =
      """
      final class Page {
        record City(String country, long population) {}

        Graph graph;
        Path edges;
        Path airports;
        VertexSet<PageRank> ranks;
        org.jgrapht.Graph<City, DefaultWeightedEdge> roads;
        Set<DefaultWeightedEdge> tolls;
        ImportedGraph<City> cities;
        City oslo;
        // members

        void run() throws Exception {
          // statements
        }
      }
      """;

  static List<ManualExample> read(Path page) throws IOException {
    String text = Files.readString(page);
    String name = page.getFileName().toString().replaceAll("\\.md$|\\W", "");
    var examples = new ArrayList<ManualExample>();
    String frame = PLAIN_FRAME;
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String code = block.group(1).replace("= ...;", "= null;");
      frame = code.contains("// statements") ? code : frame;
      // The whole files of a page may use each other.
      boolean isFile = code.startsWith("import ");
      String packageName =
          isFile ? name : name + ".line" + (text.substring(0, block.start()).lines().count() + 1);
      String body =
          isFile ? code : IMPORTS + (CLASS.matcher(code).find() ? code : insert(code, frame));
      Matcher declared = CLASS.matcher(body);
      if (!declared.find()) {
        throw new IllegalArgumentException("no class in " + page + ":\n" + code);
      }
      examples.add(
          new ManualExample(
              packageName,
              declared.group(1),
              "package " + packageName + ";\n" + body,
              Optional.ofNullable(block.group(2))));
    }
    return examples;
  }

  private static String insert(String code, String frame) {
    int gap = MEMBER.matcher(code).lookingAt() ? code.indexOf("\n\n") : 0;
    int split = gap < 0 ? code.length() : gap;
    return frame
        .replace("// members", code.substring(0, split))
        .replace("// statements", code.substring(split));
  }
}
