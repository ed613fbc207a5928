package dev.flashlang.internal.engine.pass;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.mail.MailLog;
import dev.flashlang.internal.engine.mail.MailRoom;
import dev.flashlang.internal.engine.state.RunState;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The frame of one worker in one run, and that worker's buffers. */
@SuppressWarnings("EnumOrdinal") // an array by direction is one load in a kernel's inner loop
final class LocalFrame extends Frame {
  /** The most vertices in a batch. It is a multiple of 64. */
  static final int BATCH = 2048;

  private static final int CARRIERS = 3;

  final boolean isCaller;
  final int[] batch;
  final MailLog[] logs;
  final Crew crew;
  final RowBuffer rows;
  int chunk;
  int failedVertex = -1;

  /** Numbers the phases of both kernels of a loop in one ascending order. */
  int step;

  /** The place in the batch that the kernel has reported, or -1. */
  int position = -1;

  int phaseLimit = Integer.MAX_VALUE;

  /** What a {@link Lookahead} read. Storing it keeps the JIT compiler from dropping the loads. */
  long loaded;

  private int firstStep;
  private @Nullable LowerSenders lowerSenders;
  private final Scene scene;
  private final RunState state;
  private final Object[] columns;
  private final @Nullable Object[] shadows;
  private final @Nullable Adjacency[] adjacencies;
  private final MailLog reached;
  private int[] targets = new int[0];
  private ValueType[] valueTypes = new ValueType[0];
  private Object[] values = new Object[0];
  private @Nullable Object[] valuePool = new Object[0];

  LocalFrame(int slot, Crew crew, Scene scene, MailRoom room) {
    this.crew = crew;
    this.scene = scene;
    rows = new RowBuffer(this, scene);
    isCaller = slot == 0;
    batch = new int[BATCH];
    state = scene.state;
    columns = state.properties().columns();
    shadows = state.properties().shadows();
    adjacencies = scene.adjacencies;
    logs = room.addWorker(slot, this);
    reached = logs[logs.length - 1];
  }

  /** Forgets where the last kernel was. The next one's first phase is the step {@code first}. */
  void startKernel(int first) {
    firstStep = first;
    step = first;
    position = -1;
    failedVertex = -1;
  }

  /** Leaves only the senders below {@code limit} in the frontier, for the rest of a failed run. */
  void limitSenders(int limit) {
    if (lowerSenders == null) {
      lowerSenders = new LowerSenders(scene.frontier, state.graphVertices());
    }
    lowerSenders.limitTo(limit);
  }

  /** Returns the buffer of a {@link Lookahead}. */
  int[] targets() {
    if (targets.length == 0) {
      targets = new int[Lookahead.TARGETS];
    }
    return targets;
  }

  /** Gives {@link #values} an array for each of {@code types}. */
  void expectValues(ValueType[] types) {
    if (types == valueTypes) {
      return;
    }
    if (values.length < types.length) {
      values = new Object[types.length];
      valuePool = Arrays.copyOf(valuePool, CARRIERS * types.length);
    }
    for (int i = 0; i < types.length; i++) {
      ValueType carrier = Values.carrier(types[i]);
      int place =
          CARRIERS * i + (carrier == ValueType.LONG ? 0 : carrier == ValueType.DOUBLE ? 1 : 2);
      if (valuePool[place] == null) {
        valuePool[place] = Values.allocate(carrier, BATCH).array();
      }
      values[i] = valuePool[place];
    }
    valueTypes = types;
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
  public Object shadow(int property) {
    return shadows[property];
  }

  @Override
  public @Nullable Object captured(int index) {
    return scene.captured[index];
  }

  @Override
  public Adjacency adjacency(Direction direction) {
    return adjacencies[direction.ordinal()];
  }

  @Override
  public Outbox outbox(int message) {
    return logs[message];
  }

  @Override
  public Outbox reached() {
    return reached;
  }

  @Override
  public long @Nullable [] frontier() {
    return lowerSenders == null ? scene.frontier : lowerSenders.bits();
  }

  @Override
  public int @Nullable [] offers(int property, int flip) {
    return scene.offers.of((int[]) columns[property], scene.frontier, state.graphVertices(), flip);
  }

  @Override
  public double @Nullable [] totals(int property, Direction direction) {
    Totals totals = scene.totals;
    return totals == null ? null : totals.of(property, direction);
  }

  @Override
  public Object values(int index) {
    return values[index];
  }

  @Override
  public int groupOf(int member) {
    return scene.groups[member];
  }

  @Override
  public long id(int vertex) {
    return state.id(vertex);
  }

  @Override
  public String key(int vertex) {
    return state.key(vertex);
  }

  @Override
  public String label(int vertex) {
    return state.label(vertex);
  }

  @Override
  public String edgeLabel(int edgeId) {
    return state.edgeLabel(edgeId);
  }

  @Override
  public @Nullable Object cell(int vertex) {
    return state.cell(vertex);
  }

  @Override
  public RuntimeException missingWeight(int source, int target) {
    return state.missingWeight(source, target);
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    return scene.captures.vertex(snapshot);
  }

  @Override
  public int @Nullable [] vertices(@Nullable Object route) {
    return route == null ? null : scene.captures.vertices(route);
  }

  @Override
  public @Nullable Members members(@Nullable Object set) {
    return set == null ? null : scene.captures.members(set);
  }

  @Override
  public void row(Sink sink, @Nullable Object[] cells) {
    rows.add(sink, cells);
  }

  @Override
  public void forwardRow(Sink sink, @Nullable Object[] cells) {
    rows.add(sink, cells);
  }

  @Override
  public void header(Sink sink, String[] names) {
    rows.callNow(sink, () -> sink.header(names));
  }

  @Override
  public void poll() {
    crew.poll(this);
  }

  @Override
  public void failedAt(int vertex) {
    failedVertex = vertex;
  }

  @Override
  public void locate(int phase, int place) {
    step = firstStep + phase;
    position = place;
  }

  @Override
  public int phaseLimit() {
    return phaseLimit;
  }
}
