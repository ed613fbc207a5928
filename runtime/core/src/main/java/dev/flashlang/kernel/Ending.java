package dev.flashlang.kernel;

/** What a stage makes of the vertices that its body kept, or that its push reached. */
public enum Ending {
  /**
   * The {@code VertexSet} itself. It keeps the order of the stage's input, unless there is a push.
   */
  SET,
  /** The sum of the one value, as a {@code Long}. */
  SUM_LONG,
  /** The sum of the one value, as a {@code Double}. Fusion must not change its bits. */
  SUM_DOUBLE,
  /**
   * An {@code Optional} of the least value that is not null, boxed, or a vertex as its snapshot.
   */
  MIN,
  /** As {@link #MIN}. */
  MAX,
  /** The set, sorted by the values. */
  ORDER,
  /** The set, after its values are written to standard output. */
  OUTPUT,
  /** The set, after its values are written to the sink that is the last captured object. */
  OUTPUT_TO,
  /** The set, after a new vertex is made for each distinct value. {@link #GROUPS} comes next. */
  GROUP_KEYS,
  /** The new vertices. The body is the action of the group, and calls {@link Frame#groupOf}. */
  GROUPS,
  /** An {@code EdgeSet}. The stage's push only scatters, and reports edge ids as reached. */
  EDGES,
  /** The one value of each vertex, in a form of the engine's own. */
  VALUES,
  /**
   * The stage's set, and every vertex that changes while its push runs again and again from the
   * vertices that the last round changed. The stage has no body, and its push reports nothing as
   * reached.
   */
  SPREAD
}
