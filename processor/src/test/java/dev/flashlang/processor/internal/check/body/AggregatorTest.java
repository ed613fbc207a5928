package dev.flashlang.processor.internal.check.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.flashlang.Aggregates;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.Type;

/** Holds the description of the aggregators against the methods of {@link Aggregates}. */
class AggregatorTest {
  static Stream<Method> methods() {
    return Stream.of(Aggregates.class.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()));
  }

  @Test
  void everyAggregatorButTheAssignmentsHasAMethod() {
    var assignments =
        EnumSet.of(
            Aggregator.ASSIGN,
            Aggregator.ofCompound("+=", "sum"),
            Aggregator.ofCompound("-=", "sum"),
            Aggregator.ofCompound("&=", "and"),
            Aggregator.ofCompound("|=", "or"));

    assertThat(methods().map(method -> Aggregator.ofMethod(method.getName())))
        .hasSameElementsAs(EnumSet.complementOf(assignments));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void descriptionFitsTheSignature(Method method) {
    var aggregator = Aggregator.ofMethod(method.getName());
    List<Class<?>> parameters = List.of(method.getParameterTypes());

    assertThat(parameters.subList(1, parameters.size()))
        .isEqualTo(aggregator.takesCombiner() ? List.of(BinaryOperator.class) : List.of());
    assertThat(aggregator.collects())
        .isEqualTo(Iterable.class.isAssignableFrom(method.getReturnType()));
    if (parameters.get(0) == Comparable.class) {
      assertThat(aggregator.comparesMessages()).isTrue();
    }
  }

  static Stream<Method> foldedMethods() {
    return methods()
        .filter(method -> method.getReturnType().isPrimitive())
        .filter(method -> Aggregator.ofMethod(method.getName()).fold() != null);
  }

  @ParameterizedTest
  @MethodSource("foldedMethods")
  void registerCanFoldEachPrimitiveOverload(Method method) {
    var aggregator = Aggregator.ofMethod(method.getName());
    Type type = Type.getReturnType(method);

    assertThatCode(() -> aggregator.fold().combine(type)).doesNotThrowAnyException();
    if (aggregator.hasEmptyValue()) {
      // A register that gets no message is stored as it started.
      assertThat(aggregator.fold().start(type).getOpcode())
          .isEqualTo(aggregator.emptyMessage(type).getOpcode());
    }
  }
}
