package diagnostics;

import java.util.stream.IntStream;

@FlashProgram
final class Escapes extends Vertex<Escapes> {
  @Runtime int a;
  @Runtime Object anything = "";

  record Holder(Object content) {}

  static final class Foreign {
    static int measure(Object anything) {
      return anything.hashCode();
    }
  }

  static void toForeignCode(VertexSet<Escapes> all, Map<Escapes, Integer> scores) {
    all.local(v -> v.a = Foreign.measure(v)); // error: escape
    all.local(v -> v.a = Foreign.measure(v.out())); // error: escape
    all.local(v -> v.a = Foreign.measure(v.outE())); // error: escape
    all.pull(Vertex::inE, (v, e) -> v.a = sum(Foreign.measure(e))); // error: escape
    all.local(v -> v.a = Foreign.measure(new Tally<Escapes>())); // error: escape
    all.local(v -> v.a = scores.get(v)); // error: escape
    all.local(v -> v.a = List.of(v).size()); // error: escape
  }

  static void intoObjects(VertexSet<Escapes> all) {
    all.local(v -> v.anything = new Holder(v)); // error: escape
    all.local(v -> v.anything = v); // error: escape
    all.local(v -> v.anything = new Object[] {v}); // error: escape
  }

  static void insideLambdaOfForeignCode(VertexSet<Escapes> all) {
    all.local(v -> v.a = Optional.of(1).map(x -> x + v.twice()).get()); // error: escape
    all.local(v -> Optional.of(1).ifPresent(x -> v.a = x)); // error: escape
    all.local(
        v -> {
          var later = IntStream.of(1).map(x -> x + v.a);
          v.a = 2; // error: escape
          v.anything = later.sum();
        });
    all.local(
        v -> {
          IntSupplier later = v.reader();
          v.a = 3; // error: escape
          v.anything = later.getAsInt();
        });
  }

  int twice() {
    return 2 * a;
  }

  IntSupplier reader() {
    return () -> a;
  }

  Object describe() {
    return new Object() { // error: escape
      @Override
      public String toString() {
        return key();
      }
    };
  }

  static final BinaryOperator<Escapes> LEFT = (x, y) -> x;
  @Runtime Escapes link = null;

  static void insideObjects(VertexSet<Escapes> all) {
    all.local(v -> v.anything = v.describe());
    all.local(v -> v.link = reduce(v, LEFT)); // error: opaque-function
  }

  static void vertexOrObject(VertexSet<Escapes> all) {
    all.local(v -> v.a = (v.a > 0 ? v : "none").hashCode()); // error: mixed-value
  }

  static Object tallyInTheDriver() {
    return new Tally<Escapes>(); // error: tally-outside-operator
  }

  static void asText(VertexSet<Escapes> all) {
    all.local(v -> v.anything = "at " + v); // error: escape
    all.local(v -> v.anything = "at " + v.toString());
  }

  static void vertexOrListInOneVariable(VertexSet<Escapes> all) {
    all.push(v -> { Route<Escapes> to = v; if (v.a > 0) to = v.out(); return to; }); // error: mixed-value
  }
}
