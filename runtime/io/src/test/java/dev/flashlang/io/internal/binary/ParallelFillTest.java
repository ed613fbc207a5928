package dev.flashlang.io.internal.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.SegmentSize;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.GraphReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads a file whose arrays are long enough to be shared among the workers. */
class ParallelFillTest {
  private static final int STORED_BLOCK = FlashHeader.BLOCK_BYTES + Integer.BYTES;
  private static final int BLOCKS_OF_A_PIECE = ParallelFill.PIECE_BYTES / FlashHeader.BLOCK_BYTES;

  private static byte[] whole;

  private final int threads = Pool.threads();
  private final int segmentBits = SegmentSize.maxBits();

  @TempDir Path folder;

  /** Vertices and entries add up to an odd number, so that weights straddle the ends of blocks. */
  @BeforeAll
  static void writeGraph() throws IOException {
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < 1_200_001; i++) {
      builder.addEdge(i % 1000, i / 1201, i / 10.0);
    }
    whole = bytes(LocalGraph.dataOf(builder.build()));
  }

  @BeforeEach
  void useSeveralThreads() {
    Pool.setThreads(7);
  }

  @AfterEach
  void restoreSettings() {
    Pool.setThreads(threads);
    SegmentSize.setMaxBits(segmentBits);
  }

  @ParameterizedTest
  @CsvSource({"1, 30", "2, 30", "7, 30", "7, 9"})
  void theGraphComesBackAndOutlivesItsFile(int threadCount, int bits) throws IOException {
    Pool.setThreads(threadCount);
    SegmentSize.setMaxBits(bits);
    Path file = Files.write(folder.resolve("g.flash"), whole);

    Graph graph = GraphReader.from(file).read();
    Files.write(file, new byte[whole.length], StandardOpenOption.WRITE);

    assertThat(Arrays.mismatch(bytes(LocalGraph.dataOf(graph)), whole)).isEqualTo(-1);
  }

  @Test
  void aChangeToAnyBlockOrChecksumNamesTheFirstDamagedBlock() {
    for (int start = FlashHeader.BYTES; start < whole.length; start += STORED_BLOCK) {
      for (int at : List.of(start, Math.min(whole.length, start + STORED_BLOCK) - 1)) {
        byte[] changed = whole.clone();
        changed[at] ^= 1;
        changed[Math.min(whole.length - 2, at + ParallelFill.PIECE_BYTES)] ^= 2;

        assertThatThrownBy(() -> read(changed, position -> {}))
            .hasMessageEndingWith("the checksum of the block at byte " + start + " is wrong");
      }
    }
  }

  @Test
  void piecesThatChangePlacesWithTheirChecksumsAreRefused() {
    int length = BLOCKS_OF_A_PIECE * STORED_BLOCK;
    int first = FlashHeader.BYTES + 3 * length;
    byte[] swapped = whole.clone();
    System.arraycopy(whole, first, swapped, first + length, length);
    System.arraycopy(whole, first + length, swapped, first, length);

    assertThatThrownBy(() -> read(swapped, position -> {}))
        .hasMessageContaining("the block at byte " + first);
  }

  @Test
  void aFileOfAnotherLengthIsRefused() {
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 1), position -> {}))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, 20), position -> {}))
        .hasMessageContaining("ends inside its header");
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length + 1), position -> {}))
        .hasMessageContaining("more bytes");
  }

  @Test
  void aFileThatShrinksWhileItIsReadIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("g.flash"), whole);
    try (var channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      LongConsumer shrink =
          position ->
              assertThatCode(() -> channel.truncate(whole.length / 2)).doesNotThrowAnyException();

      assertThatThrownBy(() -> FlashFile.read(channel, shrink)).hasMessageContaining("truncated");
    }
  }

  @Test
  void onlyTheCallingThreadReportsProgress() throws IOException {
    Thread caller = Thread.currentThread();
    var seen = new ArrayList<Long>();

    read(
        whole,
        position -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          seen.add(position);
        });

    assertThat(seen).hasSizeGreaterThan(1).isSorted().endsWith((long) whole.length);
  }

  @Test
  void anInterruptStopsTheReading() {
    try {
      assertThatThrownBy(() -> read(whole, position -> Thread.currentThread().interrupt()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private void read(byte[] content, LongConsumer progress) throws IOException {
    try (var channel = FileChannel.open(Files.write(folder.resolve("g.flash"), content))) {
      FlashFile.read(channel, progress);
    }
  }

  private static byte[] bytes(GraphData graph) throws IOException {
    var out = new ByteArrayOutputStream();
    FlashFile.write(graph, out);
    return out.toByteArray();
  }
}
