package dev.flashlang.internal.threaded.frame;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.internal.threaded.message.MessageLog;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Intrinsics;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The frame of one worker in one run, and that worker's buffers. */
@SuppressWarnings("EnumOrdinal") // an array by direction is one load in a kernel's inner loop
public final class WorkerFrame extends Frame {
  /** The most vertices in a batch. It is a multiple of 64. */
  public static final int BATCH = 2048;

  public final int slot;
  public final int[] batch;
  public final MessageLog[] logs;
  public final FailureTracker failures;
  private final RowBuffer rows;
  private int chunk;
  private int failedVertex = -1;

  /** Numbers the phases of both kernels of a sequence in one ascending order. */
  private int phase;

  /** The place in the batch that the kernel has reported, or -1. */
  private int position = -1;

  private int phaseLimit = Integer.MAX_VALUE;

  /** What a prefetch read. Storing it keeps the JIT compiler from dropping the loads. */
  public long loaded;

  /** How many vertices, and entries of routes, this worker's kernels have visited in the run. */
  public long vertices;

  public long entries;

  /** Whether the batch of the running chunk ascends. */
  public boolean ascends = true;

  private @Nullable BatchSums batchSums;
  private int firstPhase;
  private @Nullable TruncatedFrontier lowerSenders;
  private final SharedFrameState frameState;
  private final RunState state;
  private final Object[] columns;
  private final @Nullable Object[] shadows;
  private final @Nullable Adjacency[] adjacencies;

  /**
   * Where kernels send: the outbox of each message, and last the one for what a scatter reaches.
   */
  private Outbox[] outboxes;

  private Outbox reached;
  private int firstEntry;
  private int entryLimit = Integer.MAX_VALUE;

  private int[] targets = new int[0];
  private List<ValueType> valueTypes = List.of();
  private Object[] values = new Object[0];
  private final Map<List<ValueType>, Object[]> valueArrays = new HashMap<>();

  /** Makes the frame of the worker with {@code slot}. The calling thread has slot 0. */
  public WorkerFrame(int slot, SharedFrameState frameState, MessageBuffers buffers) {
    this.frameState = frameState;
    failures = frameState.failures;
    rows = new RowBuffer(frameState, this::failInSink);
    this.slot = slot;
    batch = new int[BATCH];
    state = frameState.state;
    columns = state.properties().columns();
    shadows = state.properties().shadows();
    adjacencies = frameState.adjacencies;
    logs = buffers.addWorker(slot, this);
    outboxes = logs;
    reached = logs[logs.length - 1];
  }

  /** Starts a chunk on the current thread. */
  public void startChunk(int number) {
    chunk = number;
    failedVertex = -1;
    ascends = true;
    rows.open();
  }

  public int chunk() {
    return chunk;
  }

  /** Makes kernels send to {@code next}, which is laid out as {@link #logs} is. */
  @SuppressWarnings("ReferenceEquality") // a store of a reference costs the collector a barrier
  public void sendTo(Outbox[] next) {
    if (outboxes != next) {
      outboxes = next;
      reached = next[next.length - 1];
    }
  }

  /** Keeps a scatter between two positions among its sender's edges. */
  public void limitEntries(int from, int to) {
    firstEntry = from;
    entryLimit = to;
  }

  public void endChunk() {
    limitEntries(0, Integer.MAX_VALUE);
    rows.close();
  }

  /** Forgets where the last kernel was. The next one's first phase has the number {@code first}. */
  public void startKernel(int first) {
    firstPhase = first;
    phase = first;
    position = -1;
    failedVertex = -1;
  }

  /** Hands the rows that a kernel has written to their sink. */
  public void flushRows() {
    rows.flush();
  }

  /**
   * Lets the kernel that starts at the phase {@code first} run only what could fail before {@code
   * known}: the earlier phases, and in a gather the lower senders. Returns whether anything is
   * left.
   */
  public boolean limitToBefore(PassFailure known, int first, boolean gathers) {
    phaseLimit = known.phaseLimit(chunk) - first;
    if (gathers && known.phase() == first) {
      if (known.sender() < 0) {
        return false;
      }
      if (lowerSenders == null) {
        lowerSenders = new TruncatedFrontier(frameState.frontier, state.graphVertices());
      }
      lowerSenders.limitTo(known.senderLimit(batch[0]));
    }
    return phaseLimit > 0;
  }

  /** Notes the exception of a kernel, and returns its place in the batch, or -1 if unknown. */
  public int failInKernel(Throwable thrown, boolean gathers) {
    int place = position;
    // The rows came before the exception, and so does any failure of their sink.
    rows.flush();
    boolean hasTarget = gathers && place >= 0;
    fail(
        thrown,
        hasTarget && phase == firstPhase ? failedVertex : -1,
        hasTarget ? batch[place] : -1);
    return place;
  }

  /** Notes an exception at the present phase. See {@link PassFailure} for the other arguments. */
  public void fail(Throwable thrown, int sender, int target) {
    int at = thrown instanceof OutOfMemoryError ? PassFailure.FATAL : phase;
    failures.note(
        thrown instanceof PassStopped
            ? null
            : new PassFailure(at, sender, chunk, target, failedVertex, thrown));
  }

  /** The exception may be about the row of any vertex of the chunk, so it names none. */
  private void failInSink(Throwable thrown) {
    failures.note(new PassFailure(phase, -1, chunk, -1, -1, thrown));
  }

  /** Returns this worker's buffer for the targets that it prefetches. */
  public int[] targets(int length) {
    if (targets.length < length) {
      targets = new int[length];
    }
    return targets;
  }

  /** Gives {@link #values} an array for each of {@code types}, and returns those arrays. */
  @SuppressWarnings("ReferenceEquality") // a stage always passes the same list
  public Object[] expectValues(List<ValueType> types) {
    if (types != valueTypes) {
      values = valueArrays.computeIfAbsent(types, unused -> Values.arraysFor(types, BATCH));
      valueTypes = types;
    }
    return values;
  }

  @Override
  public int vertexLimit() {
    return state.vertexLimit();
  }

  @Override
  public Object column(int property) {
    return columns[property];
  }

  @Override
  public long @Nullable [] ranges(int property) {
    return state.properties().ranges(property);
  }

  @Override
  public Object shadow(int property) {
    return shadows[property];
  }

  @Override
  public @Nullable Object captured(int index) {
    return frameState.captured[index];
  }

  @Override
  public Adjacency adjacency(Direction direction) {
    return adjacencies[direction.ordinal()];
  }

  @Override
  public Outbox outbox(int message) {
    return outboxes[message];
  }

  @Override
  public Outbox reached() {
    return reached;
  }

  @Override
  public long @Nullable [] frontier() {
    return lowerSenders == null ? frameState.frontier : lowerSenders.bits();
  }

  @Override
  public int @Nullable [] offers(int property, int flip) {
    return frameState.offers.of(
        (int[]) columns[property], frameState.frontier, state.graphVertices(), flip);
  }

  @Override
  public double @Nullable [] totals(int property, Direction direction) {
    BlockedNeighbourSums totals = frameState.totals;
    return totals == null ? null : totals.of(property, direction);
  }

  @Override
  public double @Nullable [] batchTotals(
      int property, Direction direction, int[] vertices, int count) {
    if (!Intrinsics.isRange(this, vertices, count)) {
      return null;
    }
    if (batchSums == null) {
      batchSums = new BatchSums();
    }
    double[] totals = totals(property, direction);
    if (totals == null) {
      entries +=
          batchSums.add((double[]) columns[property], adjacency(direction), vertices[0], count);
    } else {
      System.arraycopy(totals, vertices[0], batchSums.sums, 0, count);
      Csr edges = state.graph().adjacency(direction, false);
      entries += edges.entriesBefore(vertices[0] + count) - edges.entriesBefore(vertices[0]);
    }
    return batchSums.sums;
  }

  @Override
  public boolean ascends() {
    return ascends;
  }

  @Override
  public int firstEntry() {
    return firstEntry;
  }

  @Override
  public int entryLimit() {
    return entryLimit;
  }

  @Override
  public void visited(long count) {
    entries += count;
  }

  @Override
  public Object values(int index) {
    return values[index];
  }

  @Override
  public int groupOf(int member) {
    return frameState.groups[member];
  }

  @Override
  public long id(int vertex) {
    return state.names().id(vertex);
  }

  @Override
  public String key(int vertex) {
    return state.names().key(vertex);
  }

  @Override
  public String label(int vertex) {
    return state.names().label(vertex);
  }

  @Override
  public String edgeLabel(int edgeId) {
    return state.graph().edgeLabel(edgeId);
  }

  @Override
  public @Nullable Object cell(int vertex) {
    return state.names().cell(vertex);
  }

  @Override
  public RuntimeException missingWeight(int source, int target) {
    return state.names().missingWeight(source, target);
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    return frameState.objects.vertex(snapshot);
  }

  @Override
  public int @Nullable [] vertices(@Nullable Object route) {
    return route == null ? null : frameState.objects.vertices(route);
  }

  @Override
  public @Nullable Members members(@Nullable Object set) {
    return set == null ? null : frameState.objects.members(set);
  }

  @Override
  public void row(Sink sink, @Nullable Object[] cells) {
    rows.add(sink, cells);
  }

  @Override
  public void forwardRow(Sink sink, @Nullable Object[] cells) {
    if (state.isProvisional()) {
      state.noteLook();
    } else {
      rows.add(sink, cells);
    }
  }

  @Override
  public void header(Sink sink, String[] names) {
    rows.callNow(sink, () -> sink.header(names));
  }

  @Override
  public void poll() {
    failures.poll(phase, chunk);
  }

  @Override
  public void failedAt(int vertex) {
    failedVertex = vertex;
  }

  @Override
  public void locate(int kernelPhase, int place) {
    phase = firstPhase + kernelPhase;
    position = place;
  }

  @Override
  public int phaseLimit() {
    return phaseLimit;
  }
}
