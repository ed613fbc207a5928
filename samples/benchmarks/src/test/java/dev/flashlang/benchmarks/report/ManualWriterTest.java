package dev.flashlang.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualWriterTest {
  private static final String PAGE =
      """
      Before
      <!-- benchmark: summary -->
      <!-- /benchmark -->
      Between
      <!-- benchmark: gap -->

      | old gap |

      <!-- /benchmark -->
      <!-- benchmark: cpp -->
      | old cpp |
      <!-- /benchmark -->
      After
      """;

  private static final Map<String, List<String>> TABLES =
      Map.of("gap", List.of("| ± $1 |", "|---|"), "summary", List.of("| means |"));

  @TempDir Path root;
  private Path page;
  private Path readme;
  private Path chart;

  @BeforeEach
  void writeManual() throws IOException {
    Path docs = Files.createDirectory(root.resolve("docs"));
    page = Files.writeString(docs.resolve("performance.md"), PAGE);
    chart = Files.writeString(docs.resolve("ratios.svg"), "old chart");
    readme = Files.writeString(root.resolve("README.md"), "No markers\n");
  }

  @Test
  void onlyTheGivenTablesChangeHoweverOftenTheyAreWritten() throws IOException {
    ManualWriter.write(root, TABLES, null);
    ManualWriter.write(root, TABLES, null);

    assertThat(Files.readString(page))
        .isEqualTo(
            """
            Before
            <!-- benchmark: summary -->

            | means |

            <!-- /benchmark -->
            Between
            <!-- benchmark: gap -->

            | ± $1 |
            |---|

            <!-- /benchmark -->
            <!-- benchmark: cpp -->
            | old cpp |
            <!-- /benchmark -->
            After
            """);
    assertThat(readme).hasContent("No markers\n");
    assertThat(chart).hasContent("old chart");
    assertThat(root.resolve("docs")).isDirectoryNotContaining("glob:**.draft");
  }

  @Test
  void readmeGetsTheTablesThatItMarksAndTheChartIsReplaced() throws IOException {
    Files.writeString(readme, "A\n<!-- benchmark: summary -->\nold\n<!-- /benchmark -->\nB\n");

    ManualWriter.write(root, TABLES, "new chart");

    assertThat(readme)
        .hasContent("A\n<!-- benchmark: summary -->\n\n| means |\n\n<!-- /benchmark -->\nB\n");
    assertThat(chart).hasContent("new chart");
  }

  @Test
  void markerWithoutItsEndChangesNoFile() throws IOException {
    Files.writeString(
        readme, "<!-- benchmark: summary -->\nProse\n<!-- benchmark: x --><!-- /benchmark -->");

    assertThatThrownBy(() -> ManualWriter.write(root, TABLES, "new chart"))
        .hasMessageContaining("README.md lacks <!-- /benchmark --> after <!-- benchmark: summary");
    assertThat(page).hasContent(PAGE);
    assertThat(chart).hasContent("old chart");
  }

  @Test
  void tableWithoutAPlaceOnThePageIsAnError() {
    assertThatThrownBy(() -> ManualWriter.write(root, Map.of("first", List.of("| x |")), null))
        .hasMessageEndingWith("performance.md lacks the marker <!-- benchmark: first -->");
  }
}
