package dev.flashlang.kernel;

import dev.flashlang.Sink;
import org.jspecify.annotations.Nullable;

/**
 * What one worker's kernel sees of the run. Kernels and their helpers call these methods in inner
 * loops, so each should be a load or two.
 */
@SuppressWarnings("this-escape") // the workspace only keeps the reference
public abstract class Frame {
  private final Workspace workspace = new Workspace(this);
  private final SpreadChecks spreadChecks = new SpreadChecks();

  protected Frame() {}

  /** Returns this worker's scratch memory. */
  public final Workspace workspace() {
    return workspace;
  }

  /** Returns a bound above every vertex of the run, those made by {@code group} included. */
  public abstract int vertexLimit();

  /** Returns a property's array, of the type that its {@link ValueType} names. */
  public abstract Object column(int property);

  /**
   * Returns which part of its array each list of a property with {@link Layout#FLAT_LISTS} is, as
   * {@link FlatLists} describes. An engine that keeps a whole array for each returns {@code null}.
   */
  public long @Nullable [] ranges(int property) {
    return null;
  }

  /** Returns the second array of a property in {@link Kernel#shadows()}. */
  public abstract Object shadow(int property);

  /** Returns one of the objects that the driver passed with the chain. */
  public abstract @Nullable Object captured(int index);

  /** Returns the edges in a direction that the kernel declares. A group's vertex has none. */
  public abstract Adjacency adjacency(Direction direction);

  /** Returns the outbox for a position in {@link Kernel#messages()}. */
  public abstract Outbox outbox(int message);

  /** Returns where a scatter reports what it reached, with {@code send(target, 0)}. */
  public abstract Outbox reached();

  /**
   * Returns a bit for each sender of a gather, or {@code null} if all the graph's vertices send.
   */
  public abstract long @Nullable [] frontier();

  /**
   * Returns, for a gather of the least or greatest value of an {@code int[]} column, {@code value ^
   * flip} for each sender and {@code Integer.MAX_VALUE} for each other vertex. The least of those
   * needs no test of the frontier. One gather always passes the same arguments.
   *
   * @param flip 0, or -1 to reverse the order
   * @return {@code null} if the engine declines, as it must if a sender's value is negative or
   *     {@code Integer.MAX_VALUE}
   */
  public int @Nullable [] offers(int property, int flip) {
    return null;
  }

  /**
   * Returns for each vertex the sum of a {@code double[]} column over its neighbours, added in
   * their order from 0, or {@code null} if the engine leaves that to the kernel.
   */
  public double @Nullable [] totals(int property, Direction direction) {
    return null;
  }

  /**
   * Like {@link #totals}, but only for the first {@code count} vertices of a batch, by position.
   * The engine counts their edges as visited.
   */
  public double @Nullable [] batchTotals(
      int property, Direction direction, int[] batch, int count) {
    return null;
  }

  /** Returns whether a batch ascends, as it must unless its kernel's {@link Purity} allows else. */
  public boolean ascends() {
    return true;
  }

  /** Returns the position among its sender's edges, from 0, at which a scatter starts. */
  public int firstEntry() {
    return 0;
  }

  /** Returns the position before which it stops. Only a batch of one hub is ever cut short. */
  public int entryLimit() {
    return Integer.MAX_VALUE;
  }

  /** Hears, at the end of a batch, how many entries of routes the kernel has visited. */
  public void visited(long entries) {}

  /** Returns the checks of the free spread that is running. */
  public final SpreadChecks spreadChecks() {
    return spreadChecks;
  }

  /**
   * Returns where the body writes a value for the vertex at each kept position of the batch: a
   * {@code double[]} for a {@code float} or {@code double}, a {@code long[]} for any other
   * primitive or a vertex, and else an {@code Object[]}.
   */
  public abstract Object values(int index);

  /** Returns the vertex that was made for the group of {@code member}. */
  public abstract int groupOf(int member);

  /**
   * Returns the list of a vertex whose entry in a {@link ValueType#VERTICES} column is {@code
   * null}. An engine that keeps only some lists at hand fetches the others here.
   */
  public int @Nullable [] absentList(int property, int vertex) {
    return null;
  }

  /** Returns the id that the user sees of the edge with {@link Segment#edgeId} {@code slot}. */
  public long edgeId(int slot) {
    return slot;
  }

  public abstract long id(int vertex);

  public abstract String key(int vertex);

  public abstract String label(int vertex);

  public abstract String edgeLabel(int edgeId);

  /** Returns a vertex as a {@link Sink} receives it, and {@code null} for -1. */
  public abstract @Nullable Object cell(int vertex);

  /** Returns the exception to throw for reading a gap in the weights. */
  public abstract RuntimeException missingWeight(int source, int target);

  /** Returns the index of a snapshot, or -1 for {@code null}. Refuses one of another run. */
  public abstract int vertex(@Nullable Object snapshot);

  /** Returns the vertices of a snapshot, a {@code Vertices} or a set. Refuses another run's. */
  public abstract int @Nullable [] vertices(@Nullable Object route);

  /** Returns the members of a {@code VertexSet}. Refuses one of another run. */
  public abstract @Nullable Members members(@Nullable Object set);

  /**
   * Passes a row to {@code sink}, now or before the pass ends, and never from two threads at once.
   */
  public abstract void row(Sink sink, @Nullable Object[] values);

  /** Passes on a row that code outside the kernel gives to a sink, perhaps one of its own. */
  public void forwardRow(Sink sink, @Nullable Object[] values) {
    sink.row(values);
  }

  /** Passes a header to {@code sink}, after the rows so far and never from two threads at once. */
  public void header(Sink sink, String[] names) {
    sink.header(names);
  }

  /** Throws an {@code Error} of the engine's own if the run was cancelled or has failed. */
  public abstract void poll();

  /** Names the vertex at which the exception that is leaving the kernel was thrown. */
  public abstract void failedAt(int vertex);

  /**
   * Tells where in its batch a kernel is. It calls this when an exception leaves it, and also at
   * the start of each phase if it polls in several.
   *
   * @param phase counts from 0 the fused operators that can throw. In a gather, 1 stands for
   *     combining the messages
   * @param position the place in the batch. The later vertices are still there, and untouched
   */
  public void locate(int phase, int position) {}

  /** Returns the first phase that a kernel leaves out, with all that follows. It is at least 1. */
  public int phaseLimit() {
    return Integer.MAX_VALUE;
  }
}
