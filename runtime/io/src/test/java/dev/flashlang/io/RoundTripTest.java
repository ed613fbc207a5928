package dev.flashlang.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.internal.compress.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the writers write, the readers read without an option or a notice. */
class RoundTripTest {
  @TempDir Path folder;

  private void assertComesBack(Reading original, String ending) throws IOException {
    Path file = folder.resolve("g." + ending);
    Graph graph = LocalGraph.of(original.data());
    GraphWriter.to(file).write(graph);
    Reading copy = Reading.of(file);

    assertThat(copy.edges()).isEqualTo(original.edges());
    assertThat(copy.vertices()).isEqualTo(original.vertices());
    assertThat(copy.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"txt", "csv", "tsv.gz", "mtx", "graphml", "gml", "net", "flash", "flash.zst"})
  void weightsAndDirectionComeBack(String ending) throws IOException {
    String edges = "1 2 0.125\n2 3 1234\n3 1 1e-9\n3 3 -4\n";

    assertComesBack(Reading.of("g", edges), ending);
    assertComesBack(Reading.of("g", edges).with(GraphReader::undirected), ending);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "graphml", "flash"})
  void awkwardKeysLabelsAndPropertiesComeBack(String ending) throws IOException {
    String table =
        "source,target,label,n\n\"a, \"\"b\"\"\",Zoë,x y,1\n\" padded \",\"#tag\",<&>,\n\"#tag\",\"% 5\",,2\n";

    assertComesBack(Reading.of("g.csv", table), ending);
  }

  @ParameterizedTest
  @CsvSource({"gz, GZIP", "gzip, GZIP", "bz2, BZIP2", "zst, ZSTD", "zstd, ZSTD"})
  void everyEndingOfACompressionCompresses(String ending, Compression compression)
      throws IOException {
    assertComesBack(Reading.of("g", "1 2\n"), "csv." + ending);

    assertThat(Compression.of(Files.readAllBytes(folder.resolve("g.csv." + ending))))
        .isEqualTo(compression);
  }

  @ParameterizedTest
  @EnumSource
  void everyStoredTypeComesBackWithItsGaps(Column.Type type) throws IOException {
    String cell =
        switch (type) {
          case BOOLEAN -> "true";
          case INT -> "-7";
          case LONG -> "9007199254740993";
          case FLOAT, DOUBLE -> "0.1";
          case STRING -> "12";
        };
    Reading original =
        Reading.of("g.csv", "source,target,weight,p:" + type + "\n1,2,5," + cell + "\n2,3,6,\n");

    for (String ending : List.of("flash", "graphml")) {
      assertComesBack(original, ending);
      assertThat(Reading.of(folder.resolve("g." + ending)).data().edgeColumns().get("p").type())
          .isEqualTo(type);
    }
    assertComesBack(original, "csv");
  }

  @Test
  void aCutFlashFileIsRefusedByName() throws IOException {
    Path file = folder.resolve("g.flash");
    GraphWriter.to(file).write(Generators.grid(4));
    byte[] whole = Files.readAllBytes(file);

    assertThat(Reading.of("cut", Arrays.copyOf(whole, whole.length - 1)).refusal())
        .startsWith("cut: ");
  }
}
