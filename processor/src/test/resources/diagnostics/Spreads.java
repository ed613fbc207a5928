package diagnostics;

@FlashProgram
final class Spreads extends Vertex<Spreads> {
  @Runtime int a;
  @Runtime int b;

  static final class Road extends Edge<Spreads> {
    @Runtime int load;
  }

  void count() {
    b += sum(1); // error: spread-action
  }

  static void actionsThatWouldNotSettle(VertexSet<Spreads> all, Sink sink) {
    all.spread(Vertex::out, (u, v) -> v.a = u.a); // error: spread-action
    all.spread(Vertex::out, (u, v) -> u.a = 0); // error: spread-action
    all.spread(Vertex::out, (u, v) -> v.a = min(u.a)); // error: spread-action
    all.spread(Vertex::out, (u, v) -> v.a = or(u.a)); // error: spread-action
    all.spread(Vertex::out, (u, v) -> v.a -= sum(u.a)); // error: spread-action
    all.spread(u -> u.outE(Road.class), (u, e) -> e.load = lower(u.a)); // error: spread-action
    all.spread(Vertex::out, (u, v) -> v.count());
    all.spread(
        Vertex::out,
        (u, v) -> {
          v.a = lower(u.a);
          sink.row(u, v); // error: spread-action
        });
  }

  static void twoDirections(VertexSet<Spreads> all) {
    all.spread(
        Vertex::out,
        (u, v) -> {
          v.a = lower(u.a);
          u.a = raise(v.a); // error: mixed-writes
        });
  }
}
