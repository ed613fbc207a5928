package dev.flashlang.io;

import static dev.flashlang.io.StoredGraphs.describe;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.internal.numeric.NumericEdgeListReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Jazzer's target, run by the Maven profile {@code fuzz}. The first byte picks a name and options,
 * and the rest is the file. Any file must load, or be refused in one printable line.
 */
public final class ReaderFuzzer {
  /** A header may declare millions of vertices, which is allowed and takes seconds. */
  private static final Pattern SLOW =
      Pattern.compile(
          "(?is)(?=.*(\\*vertices|matrixmarket|p\\W+[a-z])).*(?<!\\d)(\\d{5,8}(?!\\d)|\\de\\+?0*[2-7](?!\\d)).*");

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0 || SLOW.matcher(new String(input, ISO_8859_1)).matches()) {
      return;
    }
    byte[] content = Arrays.copyOfRange(input, 1, input.length);
    switch (input[0] & 15) {
      case 1 -> check(reader(content, "g.csv"));
      case 2 -> check(reader(content, "g.tsv"));
      case 3 -> check(reader(content, "g.adjlist").undirected());
      case 4 -> check(reader(content, "g.graph"));
      case 5 -> checkVertices(content);
      case 6 -> check(reader(content, "g").sourceColumn("y").weightColumn("3").labelColumn("l"));
      case 7 -> check(reader(content, "g").header(true).skipLines(1).defaultWeight(1));
      case 8 -> checkNumeric(content);
      case 9 -> checkStored(content);
      default -> check(reader(content, "g"));
    }
  }

  private static GraphReader reader(byte[] content, String name) {
    return GraphReader.from(new ByteArrayInputStream(content), name);
  }

  private static void checkVertices(byte[] content) throws IOException {
    Path file = Files.write(Files.createTempFile("vertices", ".csv"), content);
    try {
      check(reader("from,to\n1,2\n".getBytes(ISO_8859_1), "g.csv").vertices(file));
    } finally {
      Files.delete(file);
    }
  }

  /** Whatever the parallel reader accepts, the general one must read as the same graph. */
  private static void checkNumeric(byte[] content) throws IOException {
    GraphBuilder fast = NumericEdgeListReader.read(new ByteArrayInputStream(content), bytes -> {});
    if (fast == null) {
      return;
    }
    Graph general;
    try {
      general = reader(content, "g").format(Format.EDGE_LIST).onNotice(notice -> {}).read();
    } catch (GraphFormatException e) {
      // The general reader judges the first rows of every file, and may refuse them.
      return;
    }
    if (general.isDirected() && !describe(general).equals(describe(LocalGraph.of(fast.build())))) {
      throw new AssertionError("the two readers differ on " + describe(general));
    }
  }

  /** Takes changes to the body of a stored graph, as pairs of place and byte, past its checksum. */
  private static void checkStored(byte[] changes) throws IOException {
    var out = new ByteArrayOutputStream();
    GraphWriter.to(out, "g.flash").write(StoredGraphs.rich().undirected());
    byte[] file = out.toByteArray();
    for (int i = 0; i + 2 < changes.length; i += 3) {
      file[Math.floorMod((changes[i] << 8) + changes[i + 1], file.length)] = changes[i + 2];
    }
    check(reader(StoredGraphs.reseal(file), "g.flash"));
  }

  private static void check(GraphReader reader) throws IOException {
    try {
      reader.onNotice(ReaderFuzzer::checkPrintable).read();
    } catch (GraphFormatException | GraphTooLargeException e) {
      checkPrintable(e.getMessage());
    }
  }

  private static void checkPrintable(String message) {
    if (message.chars().anyMatch(Character::isISOControl)) {
      throw new AssertionError("a control character in: " + message);
    }
  }
}
