package dev.flashlang.integration.server;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/** Counts the edges from a source to each vertex, whichever way they point. */
@FlashProgram
final class HopCounts extends Vertex<HopCounts> {
  @Runtime int hops = -1;

  static VertexSet<HopCounts> run(Graph graph, long source) {
    var all = graph.vertices(HopCounts.class);
    var active = all.at(source).local(v -> v.hops = 0);
    while (!active.isEmpty()) {
      active =
          active.push(u -> u.both().where(v -> v.hops < 0), (u, v) -> v.hops = min(u.hops + 1));
    }
    return all;
  }
}
