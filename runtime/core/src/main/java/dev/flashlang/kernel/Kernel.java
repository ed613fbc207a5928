package dev.flashlang.kernel;

import java.util.List;

/**
 * One compiled method that runs on a batch, and its effects. Properties are positions in {@link
 * Program#properties()}. A vertex is <i>own</i> when it is the one from the batch.
 *
 * @param id what {@link Program.Kernels#run} calls it
 * @param readsOwn the properties that it reads on its own vertex
 * @param readsOther the properties that it reads on other vertices, or on edges
 * @param writes the properties that it stores on its own vertex, in the column or the shadow
 * @param shadows the written properties that go to {@link Frame#shadow}. A body fills the shadow
 *     for every vertex of its batch, kept or not; the engine commits them when the pass ends
 * @param messages what it sends to {@link Frame#outbox}, by position
 * @param walksOwn the adjacencies that it looks up for its own vertex
 * @param walksOther the adjacencies that it looks up for other vertices
 * @param needsEdgeIds whether those must carry edge ids
 * @param followsEdges whether its time grows with the degree of its own vertex
 * @param heavy whether it has loops of the user's, recursion or list algebra, so that one vertex
 *     may take far longer than its degree suggests
 * @param purity what else it may do
 */
public record Kernel(
    int id,
    List<Integer> readsOwn,
    List<Integer> readsOther,
    List<Integer> writes,
    List<Integer> shadows,
    List<Message> messages,
    List<Direction> walksOwn,
    List<Direction> walksOther,
    boolean needsEdgeIds,
    boolean followsEdges,
    boolean heavy,
    Purity purity) {
  /** Makes a kernel of whose purity nothing is known. */
  public Kernel(
      int id,
      List<Integer> readsOwn,
      List<Integer> readsOther,
      List<Integer> writes,
      List<Integer> shadows,
      List<Message> messages,
      List<Direction> walksOwn,
      List<Direction> walksOther,
      boolean needsEdgeIds,
      boolean followsEdges,
      boolean heavy) {
    this(
        id,
        readsOwn,
        readsOther,
        writes,
        shadows,
        messages,
        walksOwn,
        walksOther,
        needsEdgeIds,
        followsEdges,
        heavy,
        Purity.OPAQUE);
  }
}
