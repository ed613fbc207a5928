package dev.flashlang.cli;

import static dev.flashlang.cli.CommandResult.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of file that graph systems are known to misread, from the bytes to the answer. */
class AwkwardFilesTest {
  private static final String MATRIX =
      "%MatrixMarket matrix coordinate integer symmetric\n4 4 2\n2 1 5\n3 2 7\n\n";

  @TempDir Path folder;

  static Stream<Arguments> counts() {
    return Stream.of(
        Arguments.of("g.txt", "007 7", 2, 1),
        Arguments.of("g.txt", "# note\nx#1 y\ny z#2\n", 3, 2),
        Arguments.of("g.csv", "7,8", 2, 1),
        Arguments.of("g.csv", "\ufeffsrc,dst\r\n7,8\r\n8,9", 3, 2),
        Arguments.of("g.csv", "Source,Target\rx,y\ry,z", 3, 2),
        Arguments.of("g.mtx", MATRIX, 4, 2));
  }

  @ParameterizedTest
  @MethodSource("counts")
  void countsAreRightWithAndWithoutAName(String name, String text, int vertices, int edges)
      throws IOException {
    String[] counts = {"vertices: " + vertices, "edges: " + edges};

    assertThat(piped("", "info", file(name, text)).lines()).startsWith(counts);
    assertThat(piped(text, "info", "-").lines()).startsWith(counts);
  }

  @Test
  void idsBeyondTheDigitsOfADoubleArePrintedUnchanged() {
    String text = "-7 5000000000\n5000000000 9007199254740993\n9007199254740993 9007199254740992";

    assertThat(results(piped(text, "run", "bfs", "-", "--source", -7)))
        .containsExactly("-7,0", "5000000000,1", "9007199254740992,3", "9007199254740993,2");
  }

  @Test
  void theOrderOfLinesChangesNoOutput() {
    for (String text : List.of("p q\nq r\ns t", "s t\nq r\np q", "q r\ns t\np q")) {
      assertThat(results(piped(text, "run", "wcc", "-")))
          .containsExactly("p,p", "q,p", "r,p", "s,s", "t,s");
    }
  }

  @Test
  void anEdgeToAnUnlistedVertexIsNamedWithItsLine() throws IOException {
    piped("", "run", "wcc", file("g.txt", "1 2\n2 9\n"), "--vertices", file("v.txt", "1\n2\n"))
        .assertFailed(1, "g.txt:2: ", "'9'");
  }

  @Test
  void aBlankWeightStopsOnlyAProgramThatReadsWeights() {
    String text = "source,target,weight\na,b,2\na,c,\n";

    piped(text, "run", "sssp", "-", "--source", "a")
        .assertFailed(1, "from a to c", "--default-weight");
    assertThat(results(piped(text, "run", "sssp", "-", "--source", "a", "--default-weight", 3)))
        .containsExactly("a,0.0", "b,2.0", "c,3.0");
    assertThat(results(piped(text, "run", "bfs", "-", "--source", "a")))
        .containsExactly("a,0", "b,1", "c,1");
  }

  @Test
  void aSymmetricMatrixHasTheSameDistanceBothWays() {
    assertThat(results(piped(MATRIX, "run", "sssp", "-", "--source", 1))).contains("3,12.0");
    assertThat(results(piped(MATRIX, "run", "sssp", "-", "--source", 3))).contains("1,12.0");
  }

  @Test
  void aBlankLineOfMetisIsAVertex() throws IOException {
    assertThat(results(piped("", "run", "wcc", file("g.graph", "3 1\n3\n\n1\n"))))
        .containsExactly("1,1", "2,2", "3,1");
  }

  @Test
  void booleansOfGraphMlTakeDefaultsPaddingAndDigits() throws IOException {
    String text =
        """
        <graphml>
          <key id="k" for="node" attr.name="open" attr.type="boolean"><default>true</default></key>
          <graph edgedefault="directed">
            <node id="a"/>
            <node id="b"><data key="k"> true </data></node>
            <node id="c"><data key="k">0</data></node>
          </graph>
        </graphml>
        """;
    Path vertices = folder.resolve("v.csv");

    assertThat(piped(text, "convert", "-", "-", "--output-vertices", vertices).lines()).hasSize(1);
    assertThat(vertices).hasContent("id,open\na,true\nb,true\nc,false\n");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns the key and the first result of each row. */
  private static List<String> results(CommandResult outcome) {
    return outcome.lines().stream()
        .skip(1)
        .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 2)))
        .toList();
  }
}
