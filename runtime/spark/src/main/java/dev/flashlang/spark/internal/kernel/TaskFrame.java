package dev.flashlang.spark.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.sink.RowCopy;
import dev.flashlang.internal.engine.sink.SinkLocks;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import dev.flashlang.spark.internal.task.TaskFailure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;

/** What a kernel sees of the run in one task. */
public final class TaskFrame extends Frame {
  /** The handle under which a partition keeps the group of each of its vertices. */
  public static final int GROUPS = -1;

  /** A row for the sink at a position in the driver's list. */
  public record SinkRow(int sink, @Nullable Object[] values) implements Serializable {}

  final List<TaskOutbox> logs = new ArrayList<>();
  final List<SinkRow> rows = new ArrayList<>();
  final Borrower borrower;

  private final Task task;
  private final TaskContext context = TaskContext.get();
  private final TaskColumns columns;
  private final @Nullable EdgeSlots slots;
  private final Map<Direction, Adjacency> adjacencies = new EnumMap<>(Direction.class);
  private final @Nullable Object[] captured;
  private final int[] groups;
  private Object[] values = {};
  private int failedVertex = -1;
  private @Nullable Refusal refusal;

  /** Fetches all that the kernel declares. */
  TaskFrame(Task task, KernelReference call, TaskColumns columns, Borrower borrower) {
    this.task = task;
    this.columns = columns;
    this.borrower = borrower;
    Kernel kernel = call.kernelOf(task.program);
    columns.fetch(call);
    boolean namesEdges = kernel.needsEdgeIds() && !call.rows(task.program).isEmpty();
    slots = namesEdges ? new EdgeSlots(task, borrower.loans()) : null;
    if (slots != null) {
      EdgeSlots.propertiesOf(task, kernel).forEach(p -> columns.show(p, slots.column(p)));
    }
    for (PortableSegment.Kind kind : call.rows(task.program)) {
      Direction direction = kind.direction();
      int[] degrees =
          kernel.walksOther().contains(direction)
              ? (int[]) columns.replica(Replica.degrees(direction))
              : null;
      adjacencies.put(direction, new TaskAdjacency(task, kind, degrees, borrower, slots));
    }
    for (Message channel : call.channels(task.program)) {
      EdgeSlots targets = call.addressesEdges(task.program, channel) ? slots : null;
      logs.add(new TaskOutbox(task, logs.size(), channel, targets, this, columns));
    }
    groups = (int[]) task.held.getOrDefault(GROUPS, ArrayOps.NO_VERTICES);
    var given = (CapturedValues) task.decode(call.captured(), this::resolve);
    given.assignStatics(task);
    captured = given.values();
  }

  /** Gives the kernel arrays for the values of one batch. */
  void expectValues(Object[] arrays) {
    values = arrays;
  }

  Object destination(int property) {
    return columns.destination(property);
  }

  /**
   * Runs the user's code. What it throws becomes the superstep's failure, unless it had missed a
   * loan and will run again.
   *
   * @return what it returned, or 0
   */
  int enter(IntSupplier code) {
    int result = 0;
    Throwable thrown = null;
    failedVertex = -1;
    try {
      result = code.getAsInt();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      thrown = e;
    }
    if (context.isInterrupted()) {
      throw new TaskKilledException("the run was cancelled");
    }
    if (thrown instanceof ClassCastException
        && String.valueOf(thrown.getMessage()).contains(RemoteSink.class.getName())) {
      refusal = new Refusal("a sink stays on the driver, so its variable must have the type Sink");
    }
    if (refusal != null) {
      throw new TaskFailure.Signal(-1, refusal);
    }
    if (thrown != null && !borrower.hasMissed()) {
      throw new TaskFailure.Signal(failedVertex, thrown);
    }
    return result;
  }

  @Override
  public int vertexLimit() {
    return task.ranges.limit();
  }

  @Override
  public Object column(int property) {
    return columns.column(property);
  }

  @Override
  public Object shadow(int property) {
    return columns.shadow(property);
  }

  @Override
  public int @Nullable [] absentList(int property, int vertex) {
    if (task.owns(vertex)) {
      return null;
    }
    Loan loan = borrower.find(Loan.listKey(property, vertex));
    return loan == null ? ArrayOps.NO_VERTICES : loan.list();
  }

  @Override
  public @Nullable Object captured(int index) {
    return captured[index];
  }

  @Override
  public Adjacency adjacency(Direction direction) {
    return adjacencies.get(direction);
  }

  @Override
  public Outbox outbox(int message) {
    return logs.get(message);
  }

  @Override
  public Outbox reached() {
    return logs.get(logs.size() - 1);
  }

  @Override
  public long @Nullable [] frontier() {
    throw new IllegalStateException("on Spark a push always scatters");
  }

  @Override
  public Object values(int index) {
    return values[index];
  }

  @Override
  public int groupOf(int member) {
    return groups[member - task.first];
  }

  @Override
  public long id(int vertex) {
    return task.names.id(vertex);
  }

  @Override
  public String key(int vertex) {
    return task.names.key(vertex);
  }

  @Override
  public String label(int vertex) {
    return task.names.label(vertex);
  }

  @Override
  public long edgeId(int slot) {
    return requireNonNull(slots).id(slot);
  }

  @Override
  public String edgeLabel(int slot) {
    return requireNonNull(slots).label(slot);
  }

  @Override
  public @Nullable Object cell(int vertex) {
    return task.names.cell(vertex);
  }

  @Override
  public RuntimeException missingWeight(int source, int target) {
    return task.names.missingWeight(source, target);
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    return snapshot == null
        ? -1
        : own(snapshot, CapturedValues.VertexToken.class, "vertex").vertex();
  }

  @Override
  public int @Nullable [] vertices(@Nullable Object route) {
    if (route instanceof CapturedValues.VertexToken token) {
      return new int[] {token.vertex()};
    }
    if (route instanceof Members members) {
      return members.toArray();
    }
    return route == null ? null : own(route, CapturedValues.ListToken.class, "list").vertices();
  }

  @Override
  public @Nullable Members members(@Nullable Object set) {
    return set == null ? null : own(set, Members.class, "set");
  }

  @Override
  public void row(Sink sink, @Nullable Object[] cells) {
    own(sink, RemoteSink.class, "sink").row(cells);
  }

  @Override
  public void forwardRow(Sink sink, @Nullable Object[] cells) {
    if (sink instanceof RemoteSink) {
      sink.row(cells);
    } else {
      SinkLocks.alone(sink, () -> sink.row(cells));
    }
  }

  @Override
  public void poll() {
    if (context.isInterrupted() || borrower.isLost()) {
      throw new Abandoned();
    }
  }

  @Override
  public void failedAt(int vertex) {
    failedVertex = vertex;
  }

  private Object resolve(Object object) {
    if (object instanceof CapturedValues.SetToken set) {
      var replica = new Replica(Replica.Kind.SET, set.handle());
      return new CapturedMembers(
          task.names,
          set.size(),
          set.handle() == CapturedValues.ALL ? null : (boolean[]) columns.replica(replica));
    }
    return object instanceof CapturedValues.SinkToken token ? new RemoteSink(token.sink()) : object;
  }

  private <T> T own(Object object, Class<T> type, String what) {
    if (!type.isInstance(object)) {
      throw refuse(
          "an operator uses a " + what + " that it did not capture: put it in a local variable");
    }
    return type.cast(object);
  }

  /** Notes the refusal too, since the user's code may catch it. */
  private Refusal refuse(String message) {
    refusal = new Refusal(message);
    return refusal;
  }

  /** Keeps rows for a sink on the driver. */
  private final class RemoteSink implements Sink {
    private final int number;

    RemoteSink(int number) {
      this.number = number;
    }

    @Override
    public void header(String... names) {
      throw refuse("an operator calls Sink.header: call it before the operator");
    }

    @Override
    public void row(@Nullable Object... cells) {
      if (context.isCompleted()) {
        throw new IllegalStateException("on Spark a sink takes rows only while its operator runs");
      }
      var row = new SinkRow(number, copy(cells));
      // The user's code may share the sink among threads of its own.
      synchronized (rows) {
        rows.add(row);
      }
    }

    /** The row leaves only when the round ends, so all of it must be copied now. */
    private @Nullable Object[] copy(@Nullable Object[] cells) {
      var copy = new RowCopy();
      @Nullable Object[] row = copy.of(cells);
      try {
        return copy.isComplete() ? row : (Object[]) task.decode(Codec.encode(row), same -> same);
      } catch (Refusal e) {
        refusal = e;
        throw e;
      }
    }
  }

  /** Unwinds a call whose result nobody wants. */
  private static final class Abandoned extends Error {
    Abandoned() {
      super(null, null, false, false);
    }
  }
}
