package dev.flashlang.benchmarks.graph;

/** What becomes of the edges of a generated graph, which are undirected. */
public enum GraphVariant {
  UNDIRECTED,

  /** Each edge has a random direction, except that a path leads from its start to its end. */
  DIRECTED,

  /**
   * Each edge leads to its higher end. The graph also has the labels and properties that some
   * programs of the library ask for.
   */
  ACYCLIC,

  /** Where the ends of an edge are both even or both odd, one moves to the vertex beside it. */
  BIPARTITE;

  boolean isDirected() {
    return this == DIRECTED || this == ACYCLIC;
  }
}
