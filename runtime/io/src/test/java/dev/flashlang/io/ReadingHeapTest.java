package dev.flashlang.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads files in a JVM of their own, whose heap is the measure. */
class ReadingHeapTest {
  private static final int VERTICES = 1 << 18;
  private static final int EDGES = 12 * VERTICES;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"", "%%MatrixMarket matrix coordinate pattern general\n262144 262144 3145728\n"})
  void readingPeaksAtThreeTimesTheBudgetOfTheGraph(String header) throws Exception {
    long budget = 4L * EDGES + 24L * VERTICES;

    // G1 never moves a large array, so in a tight heap it fails now and then for want of one gap.
    String heap = "-Xmx" + 3 * budget / 1024 + "k";
    assertThat(load(write(header, "", EDGES), heap, "-XX:+UseSerialGC", "-Xmn4m"))
        .isEqualTo("loaded " + EDGES);
  }

  @Test
  void aTableThatDoesNotFitNamesAHeapInWhichItDoes() throws Exception {
    int edges = EDGES / 3;
    Path file = write("source target\n", "v", edges);
    String message = load(file, "-Xmx32m", "-XX:+UseG1GC");

    assertThat(message).contains("needs a heap of about");
    assertThat(load(file, message.substring(message.indexOf("-Xmx")), "-XX:+UseG1GC"))
        .isEqualTo("loaded " + edges);
  }

  private Path write(String header, String prefix, int edges) throws IOException {
    Path file = folder.resolve("g");
    var random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header);
      for (int i = 0; i < 2 * edges; i++) {
        out.write(prefix + (1 + random.nextInt(VERTICES)) + (i % 2 == 0 ? " " : "\n"));
      }
    }
    return file;
  }

  private static String load(Path file, String... options)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Dflash.threads=2", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Load.class.getName(), file.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return output.strip();
  }

  static final class Load {
    public static void main(String[] arguments) throws IOException {
      try {
        System.out.println("loaded " + GraphReader.from(Path.of(arguments[0])).read().edgeCount());
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
