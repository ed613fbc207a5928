/** A library of graph algorithms, each a compiled program. */
module dev.flashlang.algorithms {
  requires transitive dev.flashlang;
  requires static org.jspecify;

  exports dev.flashlang.algorithms.centrality;
  exports dev.flashlang.algorithms.community;
  exports dev.flashlang.algorithms.connectivity;
  exports dev.flashlang.algorithms.cores;
  exports dev.flashlang.algorithms.covering;
  exports dev.flashlang.algorithms.measures;
  exports dev.flashlang.algorithms.paper;
  exports dev.flashlang.algorithms.patterns;
  exports dev.flashlang.algorithms.traversal;
}
