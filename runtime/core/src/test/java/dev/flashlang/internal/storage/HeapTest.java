package dev.flashlang.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Loads graphs in a JVM of their own, whose heap is the measure. */
class HeapTest {
  private static final int VERTICES = 1 << 18;
  private static final int EDGES = 16 * VERTICES;

  @Test
  void loadingPeaksAtThreeTimesTheBudgetOfTheGraph() throws Exception {
    long budget = 4L * EDGES + 24L * VERTICES;
    assertThat(load("-Xmx" + 3 * budget / 1024 + "k")).isEqualTo("loaded " + EDGES);
  }

  @Test
  void aGraphThatDoesNotFitNamesAHeapInWhichItDoes() throws Exception {
    String message = load("-Xmx24m");
    assertThat(message).startsWith("a graph of 4,194,304 edges needs a heap of about");
    assertThat(load(message.substring(message.indexOf("-Xmx")))).isEqualTo("loaded " + EDGES);
  }

  private static String load(String heap) throws IOException, InterruptedException {
    String classes = String.join(File.pathSeparator, "target/classes", "target/test-classes");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                heap,
                "-XX:+UseG1GC",
                "-Dflash.threads=2",
                "-cp",
                classes,
                Load.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return output.strip();
  }

  static final class Load {
    public static void main(String[] arguments) {
      var random = new SplittableRandom(1);
      var builder = new GraphBuilder();
      for (int i = 0; i < EDGES; i++) {
        builder.addEdge(3L * random.nextInt(VERTICES), 3L * random.nextInt(VERTICES));
      }
      try {
        System.out.println("loaded " + builder.build().edgeCount());
      } catch (GraphTooLargeException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
