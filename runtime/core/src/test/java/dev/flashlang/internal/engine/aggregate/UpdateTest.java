package dev.flashlang.internal.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.flashlang.kernel.ValueType;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class UpdateTest {
  @Test
  void integersWrapRoundAsJavasDo() {
    int[] examples = {Integer.MIN_VALUE, -6, 0, 5, Integer.MAX_VALUE};
    for (int old : examples) {
      for (int sent : examples) {
        assertThat(Update.LOWER.apply(ValueType.INT, old, sent)).isEqualTo(Math.min(old, sent));
        assertThat(Update.RAISE.apply(ValueType.INT, old, sent)).isEqualTo(Math.max(old, sent));
        assertThat(Update.ADD.apply(ValueType.INT, old, sent)).isEqualTo(old + sent);
        assertThat(Update.SUBTRACT.apply(ValueType.INT, old, sent)).isEqualTo(old - sent);
        assertThat(Update.CLEAR_BITS.apply(ValueType.INT, old, sent)).isEqualTo(old & sent);
        assertThat(Update.SET_BITS.apply(ValueType.INT, old, sent)).isEqualTo(old | sent);
      }
    }
  }

  @Test
  void aNarrowValueIsComparedAsItsTypeAndKeepsItsBitsIfItStays() {
    // As a byte, 200 is -56.
    assertThat(Update.LOWER.apply(ValueType.BYTE, 200, 3)).isEqualTo(200);
    assertThat(Update.RAISE.apply(ValueType.BYTE, 200, 3)).isEqualTo(3);
    assertThat(Update.RAISE.apply(ValueType.SHORT, 40_000, 3)).isEqualTo(3);
    assertThat(Update.LOWER.apply(ValueType.CHAR, -1, 3)).isEqualTo(3);
  }

  @Test
  void aMissingVertexOrObjectLosesToAnyOther() {
    assertThat(Update.LOWER.apply(ValueType.VERTEX, -1, 7)).isEqualTo(7);
    assertThat(Update.RAISE.apply(ValueType.VERTEX, -1, 0)).isZero();
    assertThat(Update.LOWER.apply(ValueType.VERTEX, 2, 7)).isEqualTo(2);
    assertThat(Update.LOWER.apply(null, "b")).isEqualTo("b");
    assertThat(Update.RAISE.apply(null, "b")).isEqualTo("b");
  }

  @Test
  void realsOrderTheirZerosAndHaveOneNaN() {
    assertThat(bits(Update.LOWER.apply(0.0, -0.0))).isEqualTo(bits(-0.0));
    assertThat(bits(Update.RAISE.apply(-0.0, 0.0))).isEqualTo(bits(0.0));
    double odd = Double.longBitsToDouble(0xFFF8_0000_0000_0123L);
    for (Update update : new Update[] {Update.LOWER, Update.RAISE, Update.ADD, Update.SUBTRACT}) {
      assertThat(bits(update.apply(1.0, odd))).isEqualTo(bits(Double.NaN));
      assertThat(bits(update.apply(odd, 1.0))).isEqualTo(bits(Double.NaN));
    }
  }

  @Test
  void theOldObjectWinsATie() {
    var old = new BigDecimal("1.0");
    assertThat(Update.LOWER.apply(old, new BigDecimal("1.00"))).isSameAs(old);
    assertThat(Update.RAISE.apply(old, new BigDecimal("1.00"))).isSameAs(old);
    assertThat(Update.RAISE.apply(old, BigDecimal.TEN)).isEqualTo(BigDecimal.TEN);
  }

  @Test
  void boxesComputeInTheirOwnClassAndMustNotBeNull() {
    assertThat(boxed(Update.ADD, (byte) 100, (byte) 100)).isEqualTo((byte) -56);
    assertThat(boxed(Update.SUBTRACT, 1.5f, 2f)).isEqualTo(-0.5f);
    assertThat(boxed(Update.CLEAR_BITS, 6L, 3L)).isEqualTo(2L);
    assertThat(boxed(Update.SET_BITS, false, true)).isEqualTo(true);
    assertThatNullPointerException().isThrownBy(() -> Update.ADD.apply(null, (Object) 1));
  }

  private static Object boxed(Update update, Object old, Object aggregate) {
    return update.apply(old, aggregate);
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
