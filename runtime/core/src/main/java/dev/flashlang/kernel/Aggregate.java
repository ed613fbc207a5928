package dev.flashlang.kernel;

/** How the messages to one vertex or edge become one value. */
public enum Aggregate {
  /** By {@code Math.min} for primitives, and else by {@code compareTo}; the earlier on a tie. */
  MIN,
  /** As {@link #MIN}. */
  MAX,
  /** Zero plus each message in turn, in the property's type, which may be a box. */
  SUM,
  /** On booleans, or bit by bit. */
  AND,
  /** As {@link #AND}. */
  OR,
  FIRST,
  /** The commonest message, and the least on a tie. */
  MODE,
  /** Sorted distinct vertices, or an unmodifiable {@code Set} in sender order. */
  SET,
  /** Sorted vertices, or an unmodifiable {@code List} in sender order. */
  LIST,
  /** A left fold with the user's function. */
  REDUCE,
  /** A plain assignment to an edge: as {@link #FIRST}, but {@code null} is a value. */
  ASSIGN,
  /** The {@link #MIN} of the old value and the messages. An old {@code null} is no value. */
  LOWER,
  /** Likewise for {@link #MAX}. */
  RAISE,
  /** The old value plus the {@link #SUM}. */
  ADD,
  /** The old value minus the {@link #SUM}. */
  SUBTRACT,
  /** The {@link #AND} of the old value and the messages. */
  CLEAR_BITS,
  /** The {@link #OR} of the old value and the messages. */
  SET_BITS
}
