package dev.flashlang.kernel;

/** What a kernel may do besides reading and writing properties. */
public enum Purity {
  /** It may write rows or call other code, which could see how often it runs. */
  OPAQUE,
  /** It may throw, and so shows the order of its vertices. */
  MAY_THROW,
  /**
   * Nothing. Where all vertices lie in one segment, its batches need not ascend, unless it has
   * shadows, values, or messages whose order matters.
   */
  TOTAL
}
