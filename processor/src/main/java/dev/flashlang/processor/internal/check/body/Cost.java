package dev.flashlang.processor.internal.check.body;

/** What running some code can involve, from least to most. */
public enum Cost {
  /** It takes a short time, cannot throw and uses no object, so it may be moved or skipped. */
  TOTAL,
  /** It takes a short time. */
  LIGHT,
  /** It may take any time. */
  HEAVY;

  public Cost plus(Cost other) {
    return compareTo(other) < 0 ? other : this;
  }
}
