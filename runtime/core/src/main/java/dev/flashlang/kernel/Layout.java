package dev.flashlang.kernel;

/** Where the values of a property lie. */
public enum Layout {
  /** In the column that its {@link ValueType} names. */
  COLUMN,
  /** In variables of the kernels. Nothing else reads it, so it needs no column. */
  TEMPORARY,
  /**
   * Lists of vertices, which may share arrays: see {@link Frame#ranges}. Kernels only assign it,
   * and never through a shadow, and the program makes no groups.
   */
  FLAT_LISTS
}
