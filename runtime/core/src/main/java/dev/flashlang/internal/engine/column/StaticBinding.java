package dev.flashlang.internal.engine.column;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.Property;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binds a {@code @Static} field to a column of the graph. Whole numbers fit any numeric field that
 * holds them all, and fractions fit a {@code float} or a {@code double}.
 */
public final class StaticBinding {
  private static final List<FieldType> FIELD_TYPES =
      List.of(
          new FieldType(
              Boolean.class, Boolean::valueOf, Column.Type.BOOLEAN::equals, value -> value),
          FieldType.whole(Byte.class, Byte::valueOf, Number::byteValue),
          FieldType.whole(Short.class, Short::valueOf, Number::shortValue),
          FieldType.whole(Integer.class, Integer::valueOf, Number::intValue),
          FieldType.whole(Long.class, Long::valueOf, Number::longValue),
          FieldType.fractional(Float.class, Float::valueOf, Number::floatValue),
          FieldType.fractional(Double.class, Double::valueOf, Number::doubleValue),
          FieldType.text(Character.class, text -> text.length() == 1 ? text.charAt(0) : null),
          FieldType.text(String.class, text -> text));

  /**
   * A Java type that a {@code @Static} field may have. A primitive has the description of its box.
   *
   * @param parse reads the text of a {@code @Default}, which the compiler has checked
   * @param accepts tests whether a column of some type can fill the field
   * @param convert takes a value of such a column, and gives {@code null} if the field cannot hold
   *     it
   */
  private record FieldType(
      Class<?> box,
      Function<String, @Nullable Object> parse,
      Predicate<Column.Type> accepts,
      Function<Object, @Nullable Object> convert) {
    static FieldType whole(
        Class<?> box, Function<String, @Nullable Object> parse, UnaryOperator<Number> narrow) {
      return new FieldType(
          box,
          parse,
          Column.Type::isWhole,
          value -> {
            Number narrowed = narrow.apply((Number) value);
            return narrowed.longValue() == ((Number) value).longValue() ? narrowed : null;
          });
    }

    static FieldType fractional(
        Class<?> box, Function<String, @Nullable Object> parse, UnaryOperator<Number> round) {
      return new FieldType(box, parse, Column.Type::isNumber, value -> round.apply((Number) value));
    }

    /** Describes a type whose columns hold strings, which are read as its default is. */
    static FieldType text(Class<?> box, Function<String, @Nullable Object> parse) {
      return new FieldType(
          box, parse, Column.Type.STRING::equals, value -> parse.apply((String) value));
    }
  }

  private final Property property;
  private final Class<?> owner;
  private final Map<String, Column> available;
  private final String name;
  private final Class<?> declared;
  private final Class<?> box;

  private StaticBinding(Property property, Class<?> owner, Map<String, Column> available) {
    this.property = property;
    this.owner = owner;
    this.available = available;
    name = Objects.requireNonNull(property.column());
    declared = Objects.requireNonNull(property.staticType());
    box = MethodType.methodType(declared).wrap().returnType();
  }

  /**
   * Returns the field's column of {@code length} values. It may be the graph's own array.
   *
   * @throws IllegalArgumentException if none of {@code available} fits
   */
  public static Object bind(
      Property property, Class<?> owner, Map<String, Column> available, int length) {
    return new StaticBinding(property, owner, available).bind(length);
  }

  private Object bind(int length) {
    Object fallback =
        property.fallback() == null ? null : fieldType().parse().apply(property.fallback());
    Column column = find();
    if (column == null) {
      if (fallback == null && length > 0) {
        throw refusal(
            "the graph has no column " + Text.quote(name),
            Spelling.hint(name, available.keySet()) + " A @Default would stand in for it.");
      }
      return Columns.filled(property.type(), length, fallback);
    }
    if (!column.hasGaps() && declared.isPrimitive() && declared == column.type().javaType()) {
      return column.array();
    }
    if (column.hasGaps() && fallback == null && declared.isPrimitive()) {
      long gaps = IntStream.range(0, length).filter(column::isGap).count();
      throw refusal(
          "the column %s lacks %d of its %d values".formatted(Text.quote(name), gaps, length),
          " Give the field a @Default, or make it " + box.getSimpleName() + " to read null.");
    }
    FieldType type = fieldType();
    Object bound = Columns.allocate(property.type(), length);
    for (int row = 0; row < length; row++) {
      Object value = column.get(row);
      Columns.set(bound, row, value == null ? fallback : convert(value, column, type));
    }
    return bound;
  }

  /** Returns the column of the exact name, or else the only one that differs in letter case. */
  private @Nullable Column find() {
    if (available.containsKey(name)) {
      return available.get(name);
    }
    List<String> alike = available.keySet().stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() > 1) {
      throw refusal(
          "several columns differ from " + Text.quote(name) + " only in letter case",
          " Name one exactly, as in @Static(\"" + Text.printable(alike.get(0)) + "\").");
    }
    return alike.isEmpty() ? null : available.get(alike.get(0));
  }

  private FieldType fieldType() {
    return FIELD_TYPES.stream()
        .filter(type -> type.box() == box)
        .findFirst()
        .orElseThrow(() -> refusal("this release of the runtime does not know the type", ""));
  }

  private Object convert(Object value, Column column, FieldType type) {
    Object converted = type.accepts().test(column.type()) ? type.convert().apply(value) : null;
    if (converted == null) {
      throw refusal(
          "the column %s holds %s values such as %s"
              .formatted(Text.quote(name), column.type(), Text.quote(value.toString())),
          " Change the type of the field.");
    }
    return converted;
  }

  private IllegalArgumentException refusal(String cause, String remedy) {
    String kind = property.owner() == 0 ? "vertex" : "edge";
    String columns =
        available.entrySet().stream()
            .map(entry -> Text.printable(entry.getKey()) + " (" + entry.getValue().type() + ")")
            .collect(Collectors.joining(", "));
    String listing =
        available.isEmpty()
            ? "The graph has no " + kind + " columns."
            : "The graph's " + kind + " columns are: " + columns + ".";
    return new IllegalArgumentException(
        "cannot bind the @Static field %s.%s (%s): %s.%s %s"
            .formatted(
                owner.getSimpleName(),
                property.name(),
                declared.getSimpleName(),
                cause,
                remedy,
                listing));
  }
}
