package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.FreeSpread;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.Stage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What all workers of one free spread share. */
final class SpreadPlan {
  final FreeSpread free;
  private final Program.Kernels code;

  /** The column of each message. */
  final AtomicColumn[] columns;

  final StartingState start;
  final RankWindow window = new RankWindow();

  /** The edges that the kernel walks, if there are any and they lie in one segment. */
  private final @Nullable Segment onlySegment;

  /** The edges that the kernel walks, if they have hubs that it can split. */
  final @Nullable Csr edgesWithHubs;

  final int hubDegree;

  /** Whether a batch must ascend, because its vertices may lie in several segments. */
  final boolean sortsBatches;

  /** The column by whose values the vertices take their turns, or {@code null} for none. */
  @Nullable AtomicColumn ranking;

  SpreadPlan(Stage.Push push, SharedFrameState frameState, Tuning tuning) {
    RunState state = frameState.state;
    free = Objects.requireNonNull(push.free());
    code = state.program().kernels();
    List<Message> messages = free.kernel().messages();
    columns = new AtomicColumn[messages.size()];
    for (int i = columns.length - 1; i >= 0; i--) {
      columns[i] = AtomicColumn.of(messages.get(i), state);
      ranking = columns[i].isOrdered ? columns[i] : ranking;
    }
    start = new StartingState(columns, state.vertexLimit());
    Direction along = push.splitsAlong();
    Csr edges = along == null ? null : state.graph().adjacency(along, false);
    hubDegree = tuning.hubDegree();
    edgesWithHubs = edges != null && edges.degrees().greatest() > hubDegree ? edges : null;
    onlySegment =
        edges != null && edges.entryCount() > 0 && edges.segmentEnd(0) == state.vertexLimit()
            ? edges.segment(0)
            : null;
    sortsBatches = !frameState.isOneSegment();
  }

  /** Lets the first vertices of a frame's batch send, and returns whether that did not throw. */
  boolean send(WorkerFrame frame, int size, Outbox[] outboxes) {
    frame.sendTo(outboxes);
    try {
      frame.poll();
      if (onlySegment != null) {
        frame.loaded = RowPrefetcher.load(onlySegment, frame.batch, size);
      }
      code.run(free.kernel().id(), frame, frame.batch, size);
      for (Outbox outbox : outboxes) {
        outbox.flush();
      }
      return true;
    } catch (Throwable thrown) {
      // The rounds will meet it again, at the vertex that the language names.
      frame.spreadChecks().object("it has thrown " + thrown.getClass().getSimpleName());
      frame.workspace().release(0);
      return false;
    }
  }

  long rankOf(int vertex) {
    AtomicColumn column = ranking;
    return column == null ? Long.MIN_VALUE : column.rank(column.get(vertex));
  }

  /** Returns the entry of a queue for a vertex with its present values. */
  long entryOf(int vertex) {
    long mixed = 0;
    for (AtomicColumn column : columns) {
      mixed = mix(mixed, column.get(vertex));
    }
    return entry(vertex, mixed);
  }

  static long mix(long mixed, long bits) {
    return (mixed + (bits ^ (bits >>> 32))) * 0x9E3779B97F4A7C15L;
  }

  static long entry(int vertex, long mixed) {
    return (mixed & 0xFFFF_FFFF_0000_0000L) | vertex;
  }
}
