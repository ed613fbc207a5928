package dev.flashlang.io.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.io.Format;
import dev.flashlang.io.Generators;
import dev.flashlang.io.GraphReader;
import dev.flashlang.io.GraphWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatCatalogTest {
  private static final Graph GRID = Generators.grid(3);

  @Test
  void noEndingBelongsToTwoFormats() {
    assertThat(FormatCatalog.all().stream().flatMap(described -> endings(described).stream()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void aFormatIsReadUnderEachOfItsEndings(Format format) throws IOException {
    byte[] file = written(format);
    for (String ending : endings(FormatCatalog.of(format))) {
      assertThat(FormatCatalog.readAs(ending).format()).isEqualTo(format);
      assertIsTheGrid(file, "g." + ending);
    }
  }

  @Test
  void aFormatWithASignatureIsReadUnderAMisleadingName() throws IOException {
    List<FormatDescription> marked =
        FormatCatalog.all().stream()
            .filter(described -> described.signature() != FormatDescription.Signature.NONE)
            .toList();

    assertThat(marked).isNotEmpty();
    for (FormatDescription described : marked) {
      assertIsTheGrid(written(described.format()), "g.csv");
    }
  }

  private static List<String> endings(FormatDescription described) {
    return Stream.concat(described.endings().stream(), described.readOnlyEndings().stream())
        .toList();
  }

  private static byte[] written(Format format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    GraphWriter.to(bytes, "g").format(format).onLoss(loss -> {}).write(GRID);
    return bytes.toByteArray();
  }

  private static void assertIsTheGrid(byte[] file, String name) throws IOException {
    Graph graph = GraphReader.from(new ByteArrayInputStream(file), name).undirected().read();

    assertThat(graph.vertexCount()).as(name).isEqualTo(GRID.vertexCount());
    assertThat(graph.simple().edgeCount()).as(name).isEqualTo(GRID.edgeCount());
  }
}
