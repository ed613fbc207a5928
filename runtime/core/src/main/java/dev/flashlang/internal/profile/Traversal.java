package dev.flashlang.internal.profile;

/** A way in which a stage can run. */
public enum Traversal {
  /** A pass over the set itself, with any pulls in it. */
  BODY("vertices"),
  /** The body ran in the pass of the stage before. */
  JOINED("with the stage before"),
  SCATTER("scatter"),
  /** A scatter whose messages are combined at once, with no buffers. */
  DIRECT_SCATTER("direct scatter"),
  GATHER("gather"),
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
