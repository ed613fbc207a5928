package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.Bitmaps;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.storage.segment.SegmentArrays;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoublePredicate;

/** Parallel passes that derive sorted rows from sorted rows. */
final class CsrTransforms {
  private CsrTransforms() {}

  static long countLoops(Csr csr) {
    var total = new LongAdder();
    csr.forEachRange(
        (segment, from, to) -> {
          int[] targets = segment.targets();
          long loops = 0;
          for (int v = from; v < to; v++) {
            int end = segment.end(v);
            for (int i = Csr.lowerBound(segment, v, v); i < end && targets[i] == v; i++) {
              loops++;
            }
          }
          total.add(loops);
        });
    return total.sum();
  }

  static boolean anyWeight(Csr csr, DoublePredicate test) {
    var found = new AtomicBoolean();
    csr.forEachRange(
        (segment, from, to) -> {
          int end = segment.start(to);
          for (int i = segment.start(from); i < end; i++) {
            if (test.test(segment.weight(i))) {
              found.set(true);
              return;
            }
          }
        });
    return found.get();
  }

  /** Returns the first entry of each run of equal targets, without loops; or the same rows. */
  static Csr simple(Csr csr) {
    int[] degrees = countDistinct(csr, false);
    long entries = 0;
    for (int degree : degrees) {
      entries += degree;
    }
    if (entries == csr.entryCount()) {
      return csr;
    }
    Csr result = Csr.allocate(degrees, csr.sideArrays());
    csr.forEachRange(
        (segment, from, to) -> {
          int[] targets = segment.targets();
          for (int v = from; v < to; v++) {
            Segment into = result.segment(v);
            int[] kept = into.targets();
            int next = into.start(v);
            int end = segment.end(v);
            int previous = -1;
            for (int i = segment.start(v); i < end; i++) {
              int target = targets[i];
              if (target != previous && target != v) {
                SegmentArrays.copySideArrays(segment, i, into, next);
                kept[next++] = target;
              }
              previous = target;
            }
          }
        });
    return result;
  }

  /** Returns one entry for each run of equal targets, with the sum of its weights. */
  static Csr sumParallel(Csr csr) {
    int[] degrees = countDistinct(csr, true);
    Csr result = Csr.allocate(degrees, WeightType.WIDE);
    csr.forEachRange(
        (segment, from, to) -> {
          int[] targets = segment.targets();
          for (int v = from; v < to; v++) {
            Segment into = result.segment(v);
            double[] sums = Objects.requireNonNull(into.wideWeights());
            int last = into.start(v) - 1;
            int previous = -1;
            for (int i = segment.start(v); i < segment.end(v); i++) {
              if (targets[i] != previous) {
                previous = targets[i];
                into.targets()[++last] = previous;
              }
              sums[last] += segment.weight(i);
            }
          }
        });
    return narrowIfExact(result);
  }

  /**
   * Returns the rows and the entries of some vertices.
   *
   * @param kept the vertices, ascending
   * @param position each vertex's position in {@code kept}, or -1
   */
  static Csr select(Csr csr, int[] kept, int[] position) {
    int[] degrees = new int[kept.length];
    csr.forEachRange(
        (segment, from, to) -> {
          int[] targets = segment.targets();
          for (int v = from; v < to; v++) {
            if (position[v] >= 0) {
              int degree = 0;
              for (int i = segment.start(v); i < segment.end(v); i++) {
                degree += position[targets[i]] >= 0 ? 1 : 0;
              }
              degrees[position[v]] = degree;
            }
          }
        });
    Csr result = Csr.allocate(degrees, csr.sideArrays());
    result.forEachRange(
        (into, from, to) -> {
          int next = into.start(from);
          for (int row = from; row < to; row++) {
            int v = kept[row];
            Segment segment = csr.segment(v);
            int[] targets = segment.targets();
            for (int i = segment.start(v); i < segment.end(v); i++) {
              if (position[targets[i]] >= 0) {
                SegmentArrays.copySideArrays(segment, i, into, next);
                into.targets()[next++] = position[targets[i]];
              }
            }
          }
        });
    return result;
  }

  /** Returns each vertex's outgoing and incoming entries together, by target and then edge id. */
  static Csr merge(Csr out, Csr in, boolean withEdgeIds) {
    int[] degrees = new int[out.vertexCount()];
    Arrays.setAll(degrees, v -> checkedDegree((long) out.degree(v) + in.degree(v)));
    Csr result = Csr.allocate(degrees, new Csr.SideArrays(out.weightType(), withEdgeIds, true));
    result.forEachRange(
        (into, from, to) -> {
          for (int v = from; v < to; v++) {
            mergeRow(v, out.segment(v), in.segment(v), into);
          }
        });
    return result;
  }

  private static void mergeRow(int v, Segment out, Segment in, Segment into) {
    long[] incoming = Objects.requireNonNull(into.incoming());
    int[] targets = out.targets();
    int[] sources = in.targets();
    int[] merged = into.targets();
    int i = out.start(v);
    int j = in.start(v);
    int outEnd = out.end(v);
    int inEnd = in.end(v);
    int end = into.end(v);
    boolean insideLoop = false;
    long word = 0;
    for (int next = into.start(v); next < end; next++) {
      int target = i < outEnd ? targets[i] : Integer.MAX_VALUE;
      int source = j < inEnd ? sources[j] : Integer.MAX_VALUE;
      boolean isIncoming = source < target;
      if (source == target) {
        // Ties go by edge id, and the edge with the lower source has the lower id. A loop is both
        // outgoing and incoming, and its two entries stay next to each other.
        isIncoming = source == v ? insideLoop : source < v;
        insideLoop = source == v && !insideLoop;
      }
      int step = isIncoming ? 1 : 0;
      merged[next] = Math.min(source, target);
      SegmentArrays.copySideArrays(isIncoming ? in : out, isIncoming ? j : i, into, next);
      j += step;
      i += 1 - step;
      word |= (long) step << next;
      if (((next & 63) == 63 || next == end - 1) && word != 0) {
        Bitmaps.addShared(incoming, next >>> 6, word);
        word = 0;
      }
    }
  }

  private static int checkedDegree(long degree) {
    if (degree > SegmentSize.MAX_ARRAY) {
      throw GraphTooLargeException.pastLimit("edges at one vertex", SegmentSize.MAX_ARRAY);
    }
    return (int) degree;
  }

  private static int[] countDistinct(Csr csr, boolean withLoops) {
    int[] degrees = new int[csr.vertexCount()];
    csr.forEachRange(
        (segment, from, to) -> {
          int[] targets = segment.targets();
          for (int v = from; v < to; v++) {
            int skipped = withLoops ? -1 : v;
            int end = segment.end(v);
            int previous = -1;
            int degree = 0;
            for (int i = segment.start(v); i < end; i++) {
              degree += targets[i] != previous && targets[i] != skipped ? 1 : 0;
              previous = targets[i];
            }
            degrees[v] = degree;
          }
        });
    return degrees;
  }

  private static Csr narrowIfExact(Csr wide) {
    if (anyWeight(wide, weight -> WeightType.of(weight) == WeightType.WIDE)) {
      return wide;
    }
    Csr narrow = wide.map(SegmentArrays::withNarrowWeights);
    wide.forEachRange(
        (segment, from, to) -> {
          Segment into = narrow.segment(from);
          for (int i = segment.start(from); i < segment.start(to); i++) {
            SegmentArrays.setWeight(into, i, segment.weight(i));
          }
        });
    return narrow;
  }
}
