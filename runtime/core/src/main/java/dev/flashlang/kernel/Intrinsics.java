package dev.flashlang.kernel;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Small operations that kernels call, and that the JIT compiler inlines. */
public final class Intrinsics {
  /** The frame of the kernel that the thread is in, if that kernel calls other code. */
  private static final ThreadLocal<@Nullable Frame> CURRENT_FRAME = new ThreadLocal<>();

  private Intrinsics() {}

  /** Implements {@code Vertex.random} with two rounds of the SplitMix64 finaliser. */
  public static double random(long id, long seed) {
    return (mix(mix(seed + 0x9E3779B97F4A7C15L) + id * 0x9E3779B97F4A7C15L) >>> 11) * 0x1.0p-53;
  }

  /** Returns {@code vertex}, which is about to be read through or compared. */
  public static int present(int vertex) {
    if (vertex < 0) {
      throw new NullPointerException("the vertex is null");
    }
    return vertex;
  }

  /** Returns the index of an object that is compared with a vertex, or -2 if it is no vertex. */
  public static int identify(@Nullable Object object, Frame frame) {
    return object == null || object instanceof Vertex<?> ? frame.vertex(object) : -2;
  }

  /** Returns a vertex's entry in a column of lists. */
  public static int @Nullable [] list(int[][] column, int vertex, int property, Frame frame) {
    int[] list = column[vertex];
    return list != null ? list : frame.absentList(property, vertex);
  }

  /**
   * Returns the first position of a batch whose vertex lies beyond the segment of {@code
   * batch[from]}, or else {@code to}.
   */
  public static int endOfSegment(Segment segment, int[] batch, int from, int to) {
    int beyond = segment.first() + segment.offsets().length - 1;
    if (batch[to - 1] < beyond) {
      return to;
    }
    int end = from + 1;
    while (end < to && batch[end] < beyond) {
      end++;
    }
    return end;
  }

  /** Returns whether a batch holds consecutive vertices. */
  public static boolean isRange(Frame frame, int[] batch, int count) {
    return count > 0 && batch[count - 1] - batch[0] == count - 1 && frame.ascends();
  }

  /** Returns whether {@code vertex} is in a {@link Frame#frontier()}. */
  public static boolean sends(long @Nullable [] frontier, int vertex) {
    return frontier == null || (frontier[vertex >>> 6] & 1L << vertex) != 0;
  }

  /** Returns the least of the {@link Frame#offers} of a slice of vertices. */
  public static int leastOffer(int[] offers, int[] vertices, int from, int to) {
    int least = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, offers[vertices[i]]);
    }
    return least;
  }

  /** Returns the position in its segment of an edge of a list that a test may have thinned. */
  public static int position(int @Nullable [] picks, int index) {
    return picks == null ? index : picks[index];
  }

  /** Returns whether an entry is an incoming edge, given the ordinal of its {@link Direction}. */
  @SuppressWarnings("EnumOrdinal") // kernels keep a direction in an int
  public static boolean isIncoming(Segment segment, int position, int direction) {
    return direction == Direction.IN.ordinal() || segment.isIncoming(position);
  }

  /** Returns one of the two ends of an edge. */
  public static int end(boolean incoming, int ifIncoming, int ifOutgoing) {
    return incoming ? ifIncoming : ifOutgoing;
  }

  /** Returns the id of an edge, or -1 for {@code null}. */
  public static int edgeId(@Nullable Segment segment, int position) {
    return segment == null ? -1 : segment.edgeId(position);
  }

  /** Returns the weight of the edge between {@code self} and {@code other}, and refuses a gap. */
  public static double weight(
      Segment segment, int position, int self, int other, boolean incoming, Frame frame) {
    double weight = segment.weight(position);
    if (Double.isNaN(weight)) {
      throw incoming ? frame.missingWeight(other, self) : frame.missingWeight(self, other);
    }
    return weight;
  }

  /** Returns a list of vertices as a sink receives it. */
  public static @Nullable List<Object> cells(
      int @Nullable [] vertices, int from, int to, Frame frame) {
    if (vertices == null) {
      return null;
    }
    var cells = new ArrayList<Object>(to - from);
    for (int i = from; i < to; i++) {
      cells.add(Objects.requireNonNull(frame.cell(vertices[i])));
    }
    return cells;
  }

  /** Returns a sink that foreign code may call from inside an operator. */
  public static @Nullable Sink lend(@Nullable Sink sink, Frame frame) {
    return sink == null || sink instanceof LentSink ? sink : new LentSink(sink, frame);
  }

  /** Replaces each call of {@code Sink.row} outside a kernel, since an operator may reach it. */
  public static void row(Sink sink, @Nullable Object[] values) {
    Frame frame = CURRENT_FRAME.get();
    if (frame == null || sink instanceof LentSink) {
      sink.row(values);
    } else {
      frame.forwardRow(sink, values);
    }
  }

  /** Sets the frame that {@link #row} uses on this thread, and returns the one before. */
  public static @Nullable Frame swapFrame(@Nullable Frame frame) {
    Frame before = CURRENT_FRAME.get();
    CURRENT_FRAME.set(frame);
    return before;
  }

  /** Guards an assignment in a helper, which other code might call on a snapshot. */
  @SuppressWarnings("DoNotCallSuggester")
  public static void refuseWrite(String property) {
    throw new IllegalStateException(
        "'" + property + "' cannot be assigned: outside an operator a vertex is read-only");
  }

  private static long mix(long value) {
    long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
