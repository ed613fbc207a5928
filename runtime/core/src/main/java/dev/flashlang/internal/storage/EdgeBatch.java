package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.segment.WeightType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of edges between vertex codes or indexes, which one thread fills. */
public final class EdgeBatch {
  /** A size whose arrays stay in cache, and which a collector can still move. */
  public static final int TYPICAL_SIZE = 1 << 14;

  int[] sources;
  int[] targets;
  int size;
  private float @Nullable [] narrow;
  private double @Nullable [] wide;

  /** Makes an empty batch, which grows as needed. */
  public EdgeBatch(int capacity) {
    sources = new int[capacity];
    targets = new int[capacity];
  }

  public int size() {
    return size;
  }

  /** Adds an edge of weight 1. */
  public void add(int source, int target) {
    if (size == sources.length) {
      grow();
    }
    sources[size] = source;
    targets[size] = target;
    if (wide != null) {
      wide[size] = 1;
    }
    size++;
  }

  /** Adds an edge with a weight, which is NaN for a gap. */
  public void add(int source, int target, double weight) {
    add(source, target);
    if (wide == null) {
      wide = new double[sources.length];
      Arrays.fill(wide, 0, size, 1);
    }
    wide[size - 1] = weight;
  }

  /** Moves the edges to a batch that takes the least memory, and that must not be added to. */
  EdgeBatch drain() {
    var packed = new EdgeBatch(0);
    packed.size = size;
    packed.sources = Arrays.copyOf(sources, size);
    packed.targets = Arrays.copyOf(targets, size);
    if (wide != null) {
      float[] rounded = new float[size];
      boolean exact = true;
      for (int i = 0; i < size && exact; i++) {
        rounded[i] = (float) wide[i];
        exact = WeightType.of(wide[i]) == WeightType.NARROW;
      }
      packed.narrow = exact ? rounded : null;
      packed.wide = exact ? null : Arrays.copyOf(wide, size);
    }
    size = 0;
    return packed;
  }

  double weight(int index) {
    if (narrow != null) {
      return narrow[index];
    }
    return wide != null ? wide[index] : 1;
  }

  WeightType weightType() {
    if (narrow != null) {
      return WeightType.NARROW;
    }
    return wide != null ? WeightType.WIDE : WeightType.NONE;
  }

  /** Returns the greatest end, or -1 if none is greater. */
  int maxEnd() {
    int max = -1;
    for (int i = 0; i < size; i++) {
      max = Math.max(max, Math.max(sources[i], targets[i]));
    }
    return max;
  }

  private void grow() {
    int capacity = Math.max(16, 2 * size);
    sources = Arrays.copyOf(sources, capacity);
    targets = Arrays.copyOf(targets, capacity);
    if (wide != null) {
      wide = Arrays.copyOf(wide, capacity);
    }
  }
}
