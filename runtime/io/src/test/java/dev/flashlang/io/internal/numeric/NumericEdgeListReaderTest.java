package dev.flashlang.io.internal.numeric;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericEdgeListReaderTest {
  private static final int SMALL_CHUNK = 128;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 8\n8 9\n",
        "0\t8\r\n8\t9",
        "\ufeff# Directed graph\r\n% 1 2\n\n  0   8 \t\n \r\n#\n8 9\n\n",
        "0,8\n8,9"
      })
  void readsTheUsualLayouts(String text) throws IOException {
    assertThat(edges(text, 0)).containsExactly("0 8 1.0", "8 9 1.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# only a comment\n",
        "1\n",
        "1 2\n3\n",
        "1 2\n3 4 5\n",
        "1 2 3\n4 5\n",
        "1 2 3 4\n",
        "a b\n",
        "src dst\n1 2\n",
        "007 7\n",
        "1 00\n",
        "+1 2\n",
        "-0 2\n",
        "- 2\n",
        "1-2\n",
        "1.0 2\n",
        "1 2x\n",
        "1 2:\n",
        "1 2/\n",
        "1 2é\n",
        "9223372036854775808 1\n",
        "18446744073709551617 1\n",
        "1 2\r3 4\r",
        "# a\r1 2\n3 4\n",
        "1 2 # note\n",
        "1 2 .\n",
        "1 2 1e\n",
        "1 2 NaN\n",
        "1 2 1e999\n",
        "1 2 0,5\n",
        "1 2 1f\n",
        "1,2\n3 4\n",
        "1,,2\n",
        "1,2,\n",
        "1;2\n",
        "\t1\t2\n",
        "1\0 \0002\0\n\0"
      })
  void declinesWhatItIsNotSureAbout(String text) throws IOException {
    assertThat(edges(text, 0)).isNull();
  }

  @Test
  void declinesAChangeOfShapeOrALongLineInAnyChunk() throws IOException {
    for (int rows = 1; rows < 100; rows++) {
      assertThat(edges("1 2\n".repeat(rows) + "1 2 3\n".repeat(50), 0)).isNull();
    }
    assertThat(edges("1 2\n#" + "x".repeat(2 * SMALL_CHUNK) + "\n3 4\n", 0)).isNull();
  }

  @Test
  void ignoresTheFieldsAfterThoseWanted() throws IOException {
    assertThat(edges("1 2 5 1300000000\n", 3)).containsExactly("1 2 5.0");
    assertThat(edges("1 2 5 1300000000\n", 2)).containsExactly("1 2 1.0");
    assertThat(edges("1 2\n", 3)).isNull();
  }

  @Test
  void idsAndWeightsOfEveryLengthMatchTheJdk() throws IOException {
    var random = new Random(1);
    var text = new StringBuilder();
    var expected = new ArrayList<String>();
    for (int i = 0; i < 5000; i++) {
      long source = i == 0 ? Long.MIN_VALUE : random.nextLong() >> random.nextInt(64);
      long target = i == 0 ? Long.MAX_VALUE : random.nextLong() >>> (1 + random.nextInt(63));
      String[] weights = {
        Integer.toString(random.nextInt()),
        random.nextInt(1000) + "." + (random.nextLong() >>> (1 + random.nextInt(63))),
        Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)),
        "-.5e+1"
      };
      String weight = weights[random.nextInt(weights.length)];
      text.append(source + " " + target + " " + weight + "\n");
      expected.add(source + " " + target + " " + Double.parseDouble(weight));
    }
    List<String> actual = edges(text.toString(), 0);
    assertThat(actual.stream().sorted().toList()).isEqualTo(expected.stream().sorted().toList());
  }

  @Test
  void reportsProgressAndPassesOnAFailureToRead() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the disk is gone");
          }
        };
    var in = new SequenceInputStream(stream("1 2\n".repeat(100)), broken);
    var progress = new ArrayList<Long>();
    assertThatIOException()
        .isThrownBy(() -> NumericEdgeListReader.read(in, 0, progress::add, SMALL_CHUNK))
        .withMessage("the disk is gone");
    assertThat(progress).containsExactly(128L, 256L, 384L);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static @Nullable List<String> edges(String text, int fields) throws IOException {
    GraphBuilder builder =
        NumericEdgeListReader.read(stream(text), fields, bytes -> {}, SMALL_CHUNK);
    if (builder == null) {
      return null;
    }
    GraphData data = builder.build();
    return IntStream.range(0, data.edgeIdCount())
        .mapToObj(
            e ->
                data.ids().key(data.edgeSource(e))
                    + " "
                    + data.ids().key(data.edgeTarget(e))
                    + " "
                    + data.edgeWeight(e))
        .toList();
  }
}
