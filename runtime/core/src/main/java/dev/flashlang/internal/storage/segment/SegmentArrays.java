package dev.flashlang.internal.storage.segment;

import dev.flashlang.kernel.Segment;
import org.jspecify.annotations.Nullable;

/** Fills and derives segments while their adjacency is being built. */
public final class SegmentArrays {
  private SegmentArrays() {}

  public static Segment withEdgeIds(Segment segment, int @Nullable [] edgeIds) {
    return new Segment(
        segment.first(),
        segment.offsets(),
        segment.targets(),
        segment.narrowWeights(),
        segment.wideWeights(),
        edgeIds,
        segment.incoming());
  }

  /**
   * Returns the same rows with narrow weights that are all zero, and no other array beside the
   * targets.
   */
  public static Segment withNarrowWeights(Segment segment) {
    int[] targets = segment.targets();
    return new Segment(
        segment.first(), segment.offsets(), targets, new float[targets.length], null, null, null);
  }

  /** Stores a weight, if the segment has weights. */
  public static void setWeight(Segment segment, int position, double weight) {
    float[] narrow = segment.narrowWeights();
    double[] wide = segment.wideWeights();
    if (narrow != null) {
      narrow[position] = (float) weight;
    } else if (wide != null) {
      wide[position] = weight;
    }
  }

  /** Copies the weight and the edge id of an entry, where {@code to} has arrays for them. */
  public static void copySideArrays(Segment from, int position, Segment to, int destination) {
    setWeight(to, destination, from.weight(position));
    int[] edgeIds = to.edgeIds();
    if (edgeIds != null) {
      edgeIds[destination] = from.edgeId(position);
    }
  }
}
