package dev.flashlang.internal.storage.segment;

/** How the weights of a graph are stored. Each type holds all that the ones before it hold. */
public enum WeightType {
  /** Not at all: every weight is 1. */
  NONE(0),
  /** As {@code float}, which holds each exactly. */
  NARROW(Float.BYTES),
  /** As {@code double}. */
  WIDE(Double.BYTES);

  private final int bytes;

  WeightType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the size of one weight. */
  public int bytes() {
    return bytes;
  }

  /** Returns the least type that holds {@code weight}, which is NaN for a gap. */
  public static WeightType of(double weight) {
    return (float) weight == weight || Double.isNaN(weight) ? NARROW : WIDE;
  }

  public WeightType widen(WeightType other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
