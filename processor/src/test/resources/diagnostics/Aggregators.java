package diagnostics;

@FlashProgram
final class Aggregators extends Vertex<Aggregators> {
  @Runtime int a;
  @Runtime int b;

  static void notTheWholeRightHandSide(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.a = sum(u.b) + 1); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a += min(u.b)); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> max(u.b)); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a = sum(first(u.b))); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a = u.b > 0 ? mode(1) : 0); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a = v.b = sum(2)); // error: misplaced-aggregator
    all.local(
        v -> {
          int total = sum(3); // error: misplaced-aggregator
          v.a = total;
        });
  }

  @Runtime HashSet<Integer> seen = null;

  static void castsWithoutMeaning(VertexSet<Aggregators> all) {
    all.local(v -> v.seen = (HashSet<Integer>) set(v.a)); // error: aggregate-type
    all.local(
        v -> {
          v.a = reduce(300, Integer::sum);
          v.a = (byte) (int) reduce(300, Integer::sum); // error: mixed-writes
        });
  }

  @Runtime double real;
  @Runtime Float box = 0f;

  static void bitsOfReals(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.real = or(u.b)); // error: bits-of-real
    all.pull(Vertex::in, (v, u) -> v.box = (float) and(u.id())); // error: bits-of-real
  }

  static void oldValueOfSomethingElse(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.a = u.a + sum(1)); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a = v.b + sum(1)); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a |= and(u.a)); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a += sum(1) * 2); // error: misplaced-aggregator
    all.push(Vertex::out, (u, v) -> v.a += lower(1)); // error: misplaced-aggregator
    all.push(
        Vertex::out,
        (u, v) -> {
          v.a += sum(1);
          u.a -= sum(1); // error: mixed-writes
        });
  }

  static int inTheDriver() {
    return min(4); // error: aggregator-outside-operator
  }

  static void twoKindsOfWrite(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.a = min(5);
          u.a = max(5); // error: mixed-writes
        });
    all.local(
        v -> {
          v.b = 6;
          v.out().min().b = sum(6); // error: mixed-writes
        });
  }

  static void combinerCapturesValueOfTheCall(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.a = reduce(7, (x, y) -> x + u.b)); // error: combiner-capture
  }
}
