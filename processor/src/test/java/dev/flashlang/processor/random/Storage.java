package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared type of a generated property. */
enum Storage {
  INT("int", Type.INT, "-1", -1, "min max sum sum first mode reduce"),
  LONG("long", Type.LONG, "", 0L, "min max sum sum first mode reduce"),
  FLOAT("float", Type.FLOAT, "0.1f", 0.1f, "min max sum sum first mode reduce"),
  DOUBLE("double", Type.DOUBLE, "", 0.0, "min max sum sum first mode reduce"),
  BOOLEAN("boolean", Type.BOOLEAN, "", false, "and or first reduce"),
  BYTE("byte", Type.INT, "", (byte) 0, "min max sum first mode"),
  SHORT("short", Type.INT, "7", (short) 7, "min max sum first mode"),
  CHAR("char", Type.INT, "'a'", 'a', "min max sum first mode"),
  BOXED_INT("Integer", Type.INT, "0", 0, "min max sum first mode reduce"),
  BOXED_LONG("Long", Type.LONG, "2L", 2L, "min max sum first mode reduce"),
  BOXED_FLOAT("Float", Type.FLOAT, "0f", 0f, "min max sum first mode reduce"),
  BOXED_DOUBLE("Double", Type.DOUBLE, "0.3", 0.3, "min max sum first mode reduce"),
  BOXED_BOOLEAN("Boolean", Type.BOOLEAN, "true", true, "and or first reduce"),
  BOXED_BYTE("Byte", Type.INT, "1", (byte) 1, "min max sum first mode"),
  BOXED_SHORT("Short", Type.INT, "0", (short) 0, "min max sum first mode"),
  BOXED_CHAR("Character", Type.INT, "'b'", 'b', "min max sum first mode"),
  MARK("Mark", Type.MARK, "new Mark.Near(2)", new Mark.Near(2), "first"),
  STRING("String", Type.STRING, "\"\"", "", "min max first mode reduce"),
  VERTEX("P", Type.MAYBE, "", null, "min max first mode reduce"),
  VERTICES("Vertices<P>", Type.VERTICES, "", List.of(), "set list first"),
  SET("Set<Integer>", Type.INT, "Set.of()", Set.of(), "set"),
  LIST("List<Integer>", Type.INT, "List.of()", List.of(), "list");

  final String java;

  /** The type of the expressions that are read from it and written to it. */
  final Type type;

  final String initialiser;
  final @Nullable Object initial;
  final List<String> aggregators;

  Storage(
      String java, Type type, String initialiser, @Nullable Object initial, String aggregators) {
    this.java = java;
    this.type = type;
    this.initialiser = initialiser;
    this.initial = initial;
    this.aggregators = withUpdates(List.of(aggregators.split(" ")), type);
  }

  /** Adds the aggregators on bits, and those that keep the old value. */
  private static List<String> withUpdates(List<String> plain, Type type) {
    var all = new ArrayList<>(plain);
    if (plain.contains("min")) {
      all.addAll(List.of("lower", "raise"));
    }
    if (plain.contains("sum")) {
      all.addAll(List.of("+= sum", "-= sum"));
      all.addAll(type == Type.INT || type == Type.LONG ? List.of("and", "or") : List.of());
    }
    if (all.contains("or")) {
      all.addAll(List.of("&= and", "|= or"));
    }
    return List.copyOf(all);
  }

  /** Returns those of its aggregators that a spread may use. */
  List<String> converging() {
    return Stream.of("lower", "raise", "lower", "raise", "&= and", "|= or")
        .filter(aggregators::contains)
        .toList();
  }

  /** Turns the field's value into an expression of {@link #type}. */
  Term load(Term field) {
    return switch (this) {
      case CHAR, BOXED_CHAR -> field.map("((int) %s)", (Character value) -> (int) value);
      case SET, LIST -> field.map("%s.toString().hashCode()", value -> value.toString().hashCode());
      default -> java.equals(type.java) ? field : unboxed(field);
    };
  }

  private Term unboxed(Term field) {
    return field.map("((" + type.java + ") %s)", value -> isNumber() ? type.cast(value) : value);
  }

  /** Turns an expression of {@link #type} into a value of the field. */
  Term store(Term value) {
    return switch (this) {
      case SET -> value.map("Set.of(%s)", element -> Set.of(element));
      case LIST -> value.map("List.of(%s)", element -> List.of(element));
      default -> value.map(cast() + "%s", this::narrow);
    };
  }

  boolean isBox() {
    return name().startsWith("BOXED_");
  }

  boolean isNumber() {
    return initial instanceof Number || initial instanceof Character;
  }

  /** Returns whether Java assigns a {@code byte} to it without a cast. */
  boolean takesBytes() {
    return List.of(INT, LONG, FLOAT, DOUBLE, BYTE, SHORT, BOXED_BYTE).contains(this);
  }

  /** Returns the name of a number's primitive type. */
  String primitive() {
    return name().replace("BOXED_", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the cast that an expression of {@link #type} needs. */
  String cast() {
    return isNumber() && !primitive().equals(type.java) ? "(" + primitive() + ") " : "";
  }

  /** Converts a message to the type in which it is aggregated. */
  @Nullable Object narrow(@Nullable Object value) {
    if (!(value instanceof Number number)) {
      return value;
    }
    return switch (this) {
      case BYTE, BOXED_BYTE -> (Object) number.byteValue();
      case SHORT, BOXED_SHORT -> (Object) number.shortValue();
      case CHAR, BOXED_CHAR -> (Object) (char) number.intValue();
      default -> type.cast(number);
    };
  }
}
