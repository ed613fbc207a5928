package dev.flashlang.processor.random;

import java.util.List;

/** The type of a generated expression, and how its values appear in the naive evaluation. */
enum Type {
  INT("int"),
  LONG("long"),
  FLOAT("float"),
  DOUBLE("double"),
  BOOLEAN("boolean"),
  STRING("String"),
  /** A {@link Node}. */
  VERTEX("P"),
  /** A {@link Node} or {@code null}. */
  MAYBE("P"),
  /** A sorted list of nodes. */
  VERTICES("Vertices<P>"),
  /** A {@link Hop}. */
  EDGE("Link"),
  /** A sorted list of hops. */
  EDGES("Edges<Link>"),
  /** A list of nodes, in the set's order. */
  SET("VertexSet<P>"),
  /** A {@link Mark}. */
  MARK("Mark"),
  TALLY("Tally<P>"),
  SINK("Sink"),
  /** From here on, the driver's {@link Captures}. */
  MEMORY("Object"),
  NOTE("Sink"),
  EMITTER("ObjLongConsumer<String>"),
  PEEK("LongToDoubleFunction"),
  NULLS("Object");

  static final List<Type> NUMBERS = List.of(INT, INT, LONG, FLOAT, DOUBLE);
  static final List<Type> KEYS = List.of(INT, INT, LONG, FLOAT, DOUBLE, BOOLEAN, STRING, MAYBE);
  static final List<Type> VALUES =
      List.of(INT, INT, LONG, FLOAT, DOUBLE, BOOLEAN, STRING, VERTEX, MAYBE, VERTICES, MARK);

  final String java;

  Type(String java) {
    this.java = java;
  }

  /** Casts a number to this type. */
  Object cast(Object value) {
    Number number = (Number) value;
    return switch (this) {
      case INT -> (Object) number.intValue();
      case LONG -> (Object) number.longValue();
      case FLOAT -> (Object) number.floatValue();
      default -> (Object) number.doubleValue();
    };
  }

  /** Applies {@code + - *} to two numbers of this type. */
  Object calculate(Object left, char operator, Object right) {
    Number a = (Number) left;
    Number b = (Number) right;
    if (this == INT || this == LONG) {
      long x = a.longValue();
      long y = b.longValue();
      return cast(operator == '+' ? x + y : operator == '-' ? x - y : x * y);
    }
    // One operation on floats, done in double and rounded, gives the float result.
    double x = a.doubleValue();
    double y = b.doubleValue();
    return cast(operator == '+' ? x + y : operator == '-' ? x - y : x * y);
  }
}
