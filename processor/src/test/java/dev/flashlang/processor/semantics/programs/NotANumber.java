package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;

/** Rule 5 for NaNs, of which an operation may yield either. */
@FlashProgram
final class NotANumber extends Vertex<NotANumber> {
  @Runtime double given;
  @Runtime double least;
  @Runtime double total;
  @Runtime float greatest;
  @Runtime Double boxed;

  @Case
  static void aggregateOfNansIsAlwaysTheSameOne(VertexSet<NotANumber> all) {
    all.local(v -> v.given = Double.longBitsToDouble(0xFFF8_0000_0000_0000L | v.id() << 40))
        .push(
            Vertex::out,
            (u, v) -> {
              v.least = min(u.given);
              v.total = sum(u.given);
              v.greatest = max((float) u.given);
              v.boxed = sum(u.given);
            });
    long nan = Double.doubleToRawLongBits(Double.NaN);
    for (NotANumber v : all.push(Vertex::out)) {
      assertEquals(nan, Double.doubleToRawLongBits(v.least));
      assertEquals(nan, Double.doubleToRawLongBits(v.total));
      assertEquals(nan, Double.doubleToRawLongBits(v.boxed));
      assertEquals(Float.floatToRawIntBits(Float.NaN), Float.floatToRawIntBits(v.greatest));
    }
    assertEquals(nan, Double.doubleToRawLongBits(all.sumDouble(v -> v.given)));
  }
}
