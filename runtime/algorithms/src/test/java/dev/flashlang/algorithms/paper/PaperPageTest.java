package dev.flashlang.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Counts the logical lines of the paper's nine queries, and holds docs/paper.md to them. */
class PaperPageTest {
  private static final Path PAGE = Path.of("../../docs/paper.md");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| [\\w-]+ \\| \\[`[\\w-]+`]\\((\\S+)\\) \\| \\d+ \\| (\\d+) \\|");
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|\"[^\"\n]*\"");
  private static final Pattern OPERATOR =
      Pattern.compile("\\.\\s*(filter|local|push|pull|group|order|sumLong|sumDouble)\\(");

  @Test
  void thePageStatesTheLogicalLinesOfEachQuery() throws IOException {
    var stated = new LinkedHashMap<String, Integer>();
    var counted = new LinkedHashMap<String, Integer>();
    for (Matcher row = ROW.matcher(Files.readString(PAGE)); row.find(); ) {
      stated.put(row.group(1), Integer.valueOf(row.group(2)));
      counted.put(row.group(1), logicalLines(Files.readString(PAGE.resolveSibling(row.group(1)))));
    }
    assertThat(stated).hasSize(9).isEqualTo(counted);
  }

  @Test
  void countsDeclarationsStatementsChainedOperatorsAndClosingBraces() {
    String source =
        """
        public final class Example {
          int field; // 1
          public static Object run(Graph graph) {
            var all = graph.vertices(Example.class); // 2
            for (int i = 0; i < 3; i++) { // 3
              all.filter(v -> v.helper()) // 4
                  .local(v -> v.field = 1); // 5
            } // 6
            return all;
          }
          private boolean helper() { // 7
            return field > 0 && field < 9; // 8, 9
          } // 10
        }
        """;
    assertThat(logicalLines(source)).isEqualTo(10);
  }

  private static int logicalLines(String source) {
    String code =
        COMMENT_OR_STRING
            .matcher(source)
            .replaceAll("")
            .replaceFirst("(?s)^.*?final class [^{]*\\{", "")
            .replaceFirst("public static \\S+ run\\([^{]*\\{", "")
            .replaceAll("for \\([^;{]*;[^;{]*;", "for (")
            .replaceAll("return all;|sink\\.header\\([^;]*;", "");
    int lines = -2; // the closing braces of the class and of run
    for (String piece : code.split("(?<=[;{}])")) {
      if (!piece.matches("\\s*\\)?;?\\s*")) {
        lines += Math.max(1, (int) OPERATOR.matcher(piece).results().count());
        lines += piece.split("&&|\\|\\|").length - 1;
      }
    }
    return lines;
  }
}
