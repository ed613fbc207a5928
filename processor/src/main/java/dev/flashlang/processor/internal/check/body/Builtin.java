package dev.flashlang.processor.internal.check.body;

/** The members of the API that work inside an operator. */
public enum Builtin {
  ID(Cost.TOTAL),
  KEY(Cost.TOTAL),
  LABEL(Cost.TOTAL),
  HASH(Cost.TOTAL),
  RANDOM(Cost.TOTAL),
  IS_BEFORE(Cost.TOTAL),
  COMPARE(Cost.TOTAL),
  NEIGHBOURS(Cost.TOTAL),
  INCIDENT(Cost.TOTAL),
  DEGREE(Cost.TOTAL),
  HAS_NO_EDGES(Cost.TOTAL),

  EDGE_ID(Cost.TOTAL),
  EDGE_HASH(Cost.TOTAL),
  EDGE_LABEL(Cost.TOTAL),
  SOURCE(Cost.TOTAL),
  DESTINATION(Cost.TOTAL),
  OTHER(Cost.TOTAL),
  WEIGHT(Cost.LIGHT),

  SIZE(Cost.TOTAL),
  IS_EMPTY(Cost.TOTAL),
  GET(Cost.LIGHT),
  MIN(Cost.TOTAL),
  MAX(Cost.TOTAL),
  CONTAINS(Cost.TOTAL),
  LIMIT(Cost.LIGHT),
  SKIP(Cost.LIGHT),
  DISTINCT(Cost.HEAVY),
  INTERSECT(Cost.HEAVY),
  INTERSECTION_SIZE(Cost.HEAVY),
  UNION(Cost.HEAVY),
  MINUS(Cost.HEAVY),
  ITERATOR(Cost.TOTAL),
  HAS_NEXT(Cost.TOTAL),
  NEXT(Cost.LIGHT),

  SET_SIZE(Cost.TOTAL),
  SET_IS_EMPTY(Cost.TOTAL),
  SET_CONTAINS(Cost.TOTAL),
  SET_VERTEX(Cost.LIGHT),

  ADD(Cost.LIGHT),
  ADD_AMOUNT(Cost.LIGHT),
  COUNT(Cost.LIGHT),
  TOTAL(Cost.LIGHT),
  TALLIED(Cost.HEAVY),

  /** Stores a vertex or a list of them in the array that a call of {@code Sink.row} takes. */
  CELL(Cost.LIGHT),
  ROW(Cost.LIGHT),
  /** Does nothing: the constructor of a tally. */
  NOTHING(Cost.TOTAL);

  private final Cost cost;

  Builtin(Cost cost) {
    this.cost = cost;
  }

  public Cost cost() {
    return cost;
  }

  public boolean needsEdgeId() {
    return this == EDGE_ID || this == EDGE_HASH || this == EDGE_LABEL;
  }
}
