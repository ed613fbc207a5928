package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Segment} that Spark can store and send.
 *
 * @param weights a {@code float[]}, a {@code double[]} or nothing
 * @param slots the slot of each entry's edge in its partition's {@link EdgeBlock}, if asked for
 */
public record PortableSegment(
    int first,
    int[] offsets,
    int[] targets,
    @Nullable Object weights,
    int @Nullable [] slots,
    long @Nullable [] incoming)
    implements Serializable {

  /** Which rows of a graph. In an undirected one, the direction is always {@code OUT}. */
  public record Kind(Direction direction, boolean withSlots) implements Serializable {}

  /** Returns the rows of the vertices from {@code first} up to {@code end}, given their edges. */
  static PortableSegment of(EdgeBlock edges, int first, int end, boolean directed, Kind kind) {
    boolean outgoing = !directed || kind.direction() != Direction.IN;
    boolean arriving = !directed || kind.direction() != Direction.OUT;
    int[] offsets = new int[end - first + 1];
    Entries count = (vertex, other, slot, isIncoming) -> offsets[vertex - first + 1]++;
    visit(edges, first, end, outgoing, arriving, directed, count);
    Arrays.parallelPrefix(offsets, Math::addExact);
    int[] next = offsets.clone();
    int[] targets = new int[offsets[end - first]];
    int[] slots = new int[kind.withSlots() || edges.weights() != null ? targets.length : 0];
    long[] incoming = directed && outgoing && arriving ? new long[targets.length / 64 + 1] : null;
    Entries fill =
        (vertex, other, slot, isIncoming) -> {
          int position = next[vertex - first]++;
          targets[position] = other;
          if (slots.length > 0) {
            slots[position] = slot;
          }
          if (incoming != null && isIncoming) {
            incoming[position >>> 6] |= 1L << position;
          }
        };
    visit(edges, first, end, outgoing, arriving, directed, fill);
    return new PortableSegment(
        first, offsets, targets, weights(edges, slots), kind.withSlots() ? slots : null, incoming);
  }

  /** Returns rows without entries. */
  public static PortableSegment none(int first, int count) {
    return new PortableSegment(first, new int[count + 1], new int[0], null, new int[0], null);
  }

  /** Returns the first vertex after these rows. */
  public int end() {
    return first + offsets.length - 1;
  }

  public int degree(int vertex) {
    return offsets[vertex - first + 1] - offsets[vertex - first];
  }

  /** Returns a copy of the rows from {@code from} up to {@code to}. */
  public PortableSegment slice(int from, int to) {
    int start = offsets[from - first];
    int stop = offsets[to - first];
    int[] shifted = new int[to - from + 1];
    Arrays.setAll(shifted, i -> offsets[from - first + i] - start);
    long[] bits = incoming == null ? null : new long[(stop - start) / 64 + 1];
    for (int i = start; bits != null && i < stop; i++) {
      bits[(i - start) >>> 6] |= ((incoming[i >>> 6] >>> i) & 1) << (i - start);
    }
    return new PortableSegment(
        from,
        shifted,
        Arrays.copyOfRange(targets, start, stop),
        weights == null ? null : ArrayOps.slice(weights, start, stop),
        slots == null ? null : Arrays.copyOfRange(slots, start, stop),
        bits);
  }

  /** Returns the rows as kernels see them, with the slots as edge ids. */
  public Segment segment() {
    return segment(slots);
  }

  /** Returns the rows with other edge ids. */
  public Segment segment(int @Nullable [] edgeIds) {
    return new Segment(
        first,
        offsets,
        targets,
        weights instanceof float[] narrow ? narrow : null,
        weights instanceof double[] wide ? wide : null,
        edgeIds,
        incoming);
  }

  /**
   * Passes on the entries of each row in the order of their neighbours. Going through the edges by
   * id does that by itself, except for rows with both the outgoing and the incoming edges of a
   * directed graph, which need a merge.
   */
  private static void visit(
      EdgeBlock edges,
      int first,
      int end,
      boolean outgoing,
      boolean arriving,
      boolean directed,
      Entries entries) {
    int[] sources = edges.sources();
    int[] targets = edges.targets();
    if (directed && outgoing && arriving) {
      visitMerged(edges, first, end, entries);
      return;
    }
    for (int slot = 0; slot < sources.length; slot++) {
      int source = sources[slot];
      int target = targets[slot];
      if (outgoing && source >= first && source < end) {
        entries.add(source, target, slot, false);
      }
      if (arriving && target >= first && target < end && (directed || source != target)) {
        entries.add(target, source, slot, true);
      }
    }
  }

  private static void visitMerged(EdgeBlock edges, int first, int end, Entries entries) {
    Segment in = of(edges, first, end, true, new Kind(Direction.IN, true)).segment();
    int slot = edges.firstSlot(first);
    for (int vertex = first; vertex < end; vertex++) {
      int position = in.start(vertex);
      while (true) {
        boolean moreOut = slot < edges.size() && edges.sources()[slot] == vertex;
        boolean moreIn = position < in.end(vertex);
        if (moreOut && (!moreIn || comesFirst(edges.targets()[slot], slot, in, position))) {
          entries.add(vertex, edges.targets()[slot], slot, false);
          slot++;
        } else if (moreIn) {
          entries.add(vertex, in.targets()[position], in.edgeId(position), true);
          position++;
        } else {
          break;
        }
      }
    }
  }

  private static boolean comesFirst(int target, int slot, Segment in, int position) {
    int source = in.targets()[position];
    return target < source || (target == source && slot <= in.edgeId(position));
  }

  private static @Nullable Object weights(EdgeBlock edges, int[] slots) {
    double[] all = edges.weights();
    if (all == null) {
      return null;
    }
    if (!Arrays.stream(all).allMatch(weight -> (float) weight == weight || Double.isNaN(weight))) {
      return ArrayOps.gather(all, slots, 0);
    }
    float[] narrow = new float[slots.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) all[slots[i]];
    }
    return narrow;
  }

  @FunctionalInterface
  private interface Entries {
    void add(int vertex, int other, int slot, boolean isIncoming);
  }
}
