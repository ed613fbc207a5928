package dev.flashlang.internal.threaded.direct;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Descriptions;
import dev.flashlang.kernel.ValueType;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FoldTest {
  @ParameterizedTest
  @CsvSource({
    "SUM, DOUBLE",
    "ADD, FLOAT",
    "SUBTRACT, DOUBLE",
    "FIRST, INT",
    "ASSIGN, LONG",
    "MODE, INT",
    "SET, VERTEX",
    "LIST, VERTEX",
    "MIN, OBJECT",
    "REDUCE, OBJECT"
  })
  void thereIsNoneWhereOrderMattersOrAllMessagesAreNeeded(Aggregate aggregate, ValueType type) {
    assertThat(fold(aggregate, type)).isNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"MIN", "MAX", "SUM", "AND", "OR"})
  void theIdentityChangesNoLong(Aggregate aggregate) {
    Fold fold = requireNonNull(fold(aggregate, ValueType.LONG));
    for (long message : new long[] {Long.MIN_VALUE, -1, 0, 1L << 40, Long.MAX_VALUE}) {
      assertThat(fold.combine(fold.identity, message)).isEqualTo(message);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MIN", "MAX"})
  void theIdentityChangesNoDouble(Aggregate aggregate) {
    Fold fold = requireNonNull(fold(aggregate, ValueType.DOUBLE));
    DoubleStream.of(Double.NEGATIVE_INFINITY, -0.0, 0.0, Double.POSITIVE_INFINITY, Double.NaN)
        .mapToLong(Double::doubleToRawLongBits)
        .forEach(bits -> assertThat(fold.combine(fold.identity, bits)).isEqualTo(bits));
  }

  @Test
  void aLoneNaNIsStoredWithItsStandardBits() {
    float[] column = {1f};
    assertThat(requireNonNull(fold(Aggregate.MIN, ValueType.FLOAT)).store(column, 0, 0xFFC0_0123))
        .isTrue();
    assertThat(Float.floatToRawIntBits(column[0])).isEqualTo(Float.floatToRawIntBits(Float.NaN));
  }

  private static @Nullable Fold fold(Aggregate aggregate, ValueType type) {
    return Fold.of(Descriptions.message(0, aggregate, type));
  }
}
