package dev.flashlang.internal.profile;

/** A way in which a stage can run, or a fast path that it has taken. */
public enum Traversal {
  /** A pass over the set itself, with any pulls in it. */
  BODY("vertices"),
  /** The body ran in the pass of the stage before. */
  JOINED("with the stage before"),
  SCATTER("scatter"),
  /** A scatter whose messages are combined at once, with no buffers. */
  DIRECT_SCATTER("direct scatter"),
  GATHER("gather"),
  /** A gather that reads a masked copy of a column, with no branch for each edge. */
  MASKED("no branch for each edge"),
  /** A pull whose sums the engine has made. */
  PRESUMMED("engine's sums"),
  /** A scatter or a spread in which workers have shared the edges of a hub. */
  DIVIDED_HUBS("divided hubs"),
  /** A spread that changes its columns at once, in any order. */
  IN_PLACE("in place"),
  UNION_FIND("union-find");

  private final String text;

  Traversal(String text) {
    this.text = text;
  }

  /** Returns its name in a profile. */
  public String text() {
    return text;
  }
}
