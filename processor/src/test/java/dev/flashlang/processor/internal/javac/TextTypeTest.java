package dev.flashlang.processor.internal.javac;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.engine.column.StaticBinding;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextTypeTest {
  static Stream<TextType> columnTypes() {
    return Stream.of(TextType.values()).filter(type -> type.uses.contains(TextType.Use.COLUMN));
  }

  /** Binding refuses a type that it does not know, even for a column of nothing but a gap. */
  @ParameterizedTest
  @MethodSource("columnTypes")
  void runtimeBindsEveryTypeThatAStaticFieldMayHave(TextType type) throws ClassNotFoundException {
    var field =
        new Property("f", 0, ValueType.OBJECT, true, "f", Class.forName(type.className), null);
    Object bound =
        StaticBinding.bind(field, Object.class, Map.of("f", new ColumnBuilder("f").build(1)), 1);
    assertThat((Object[]) bound).hasSize(1).containsOnlyNulls();
  }
}
