package dev.flashlang.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import org.junit.jupiter.api.Test;

class SegmentSizeTest {
  @Test
  void noSegmentOutgrowsAnArrayHoweverSkewedTheGraph() {
    // Each of the first 4096 of 2^28 vertices has 2^20 entries, and the others have none.
    int bits = SegmentSize.choose(1 << 28, 0, v -> (long) Math.min(v, 4096) << 20);
    assertThat(bits).isLessThanOrEqualTo(10);
  }

  @Test
  void aVertexWithMoreEdgesThanAnArrayHoldsIsRefused() {
    assertThatThrownBy(() -> SegmentSize.choose(4, 0, v -> v == 0 ? 0 : 1L << 31))
        .isInstanceOf(GraphTooLargeException.class)
        .hasMessageContaining("edges at one vertex");
  }
}
