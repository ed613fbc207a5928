package dev.flashlang.internal.engine.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StaticBindingTest {
  static Stream<Arguments> fitting() {
    return Stream.of(
        arguments(true, true, "false", false),
        arguments(-128L, (byte) -128, "+7", (byte) 7),
        arguments(300, (short) 300, "-7", (short) -7),
        arguments(5L, 5, "7", 7),
        arguments(5, 5L, "9007199254740993", 9007199254740993L),
        arguments(0.1, 0.1f, "1e3", 1000f),
        arguments(3L, 3.0, "-Infinity", Double.NEGATIVE_INFINITY),
        arguments("x", 'x', "-", '-'),
        arguments("007", "007", "", ""));
  }

  @ParameterizedTest
  @MethodSource("fitting")
  void eachFieldTypeTakesItsColumnsAndItsDefault(
      Object stored, Object bound, String fallback, Object parsed) {
    assertThat(bind(stored, bound.getClass(), fallback)).containsExactly(bound, parsed);
  }

  static Stream<Arguments> unfit() {
    return Stream.of(
        arguments(1, Boolean.class),
        arguments(128, Byte.class),
        arguments(40_000, Short.class),
        arguments(1L << 31, Integer.class),
        arguments(2.0, Long.class),
        arguments(true, Float.class),
        arguments("1.5", Double.class),
        arguments("xy", Character.class),
        arguments(7, String.class));
  }

  @ParameterizedTest
  @MethodSource("unfit")
  void aValueThatTheFieldCannotHoldIsNamed(Object stored, Class<?> declared) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bind(stored, declared, null))
        .withMessageContaining("values such as '" + stored + "'");
  }

  @Test
  void aFullColumnOfTheFieldsOwnTypeIsNotCopied() {
    Column column = column(2.5, 1);
    var field = new Property("p", 0, ValueType.DOUBLE, true, "p", double.class, null);

    assertThat(StaticBinding.bind(field, Object.class, Map.of("p", column), 1))
        .isSameAs(column.array());
  }

  /** Binds a column of one value and one gap. */
  private static Object[] bind(Object stored, Class<?> declared, String fallback) {
    var field = new Property("p", 0, ValueType.OBJECT, true, "p", declared, fallback);
    return (Object[]) StaticBinding.bind(field, Object.class, Map.of("p", column(stored, 2)), 2);
  }

  private static Column column(Object first, int length) {
    var builder = new ColumnBuilder("p");
    builder.set(0, first);
    return builder.build(length);
  }
}
