package dev.flashlang.internal.threaded.pass;

/** What a pass needs of its batches. */
enum BatchOrder {
  /** Nothing, since nothing can tell in which order its vertices come. */
  ANY,
  /** Each ascends, and lies after the one before. */
  ASCENDING,
  /** That, and no block of 64 vertex indexes is divided, as a sum of reals needs. */
  WHOLE_BLOCKS
}
