package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.engine.StageExecutor;
import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.StageResult.Kept;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.engine.sort.Grouping;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.StageRecord;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.threaded.frame.BlockedNeighbourSums;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrames;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.internal.threaded.spread.SpreadRunner;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Stage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the bodies and pushes of one run's stages, and owns the memory that they use in passing.
 * After any exception it must be dropped.
 */
public final class StageRunner implements StageExecutor<IndexSet, ValueTable> {
  /** A gather that stops at the first hit wins once the frontier has one edge in this many. */
  private static final int EXITING_GATHER_SHARE = 20;

  /** Likewise for a gather that only skips some targets. */
  private static final int SKIPPING_GATHER_SHARE = 8;

  /** A gather that visits every edge wins once the frontier has one edge in this many. */
  private static final int FULL_GATHER_SHARE = 4;

  /** Likewise against a scatter that tests its targets, and so sends along few of its edges. */
  private static final int TESTED_GATHER_SHARE = 2;

  private final RunState state;
  private final Tuning tuning;
  private final SharedFrameState frameState;
  private final MessageBuffers buffers;

  private final Chunker chunker;
  private final WorkerFrames frames;
  private final Passes passes;
  private final DirectScatter direct;
  private final StagePlan[] @Nullable [] plans;

  private final boolean[] hasColumns;
  private int chain;

  /** The stages of the running chain. */
  private StagePlan[] stages = {};

  /** What the next stage's body gave, if it ran in the same pass as the last push. */
  private @Nullable StageResult<IndexSet, ValueTable> ranAhead;

  /** Makes the runner of a run. */
  public StageRunner(RunState state, DriverObjects<?> objects, Tuning tuning) {
    this.state = state;
    this.tuning = tuning;
    frameState = new SharedFrameState(state, objects, tuning);
    buffers = new MessageBuffers(mostMessages(state.program()));

    chunker = new Chunker(state, tuning);
    frames = new WorkerFrames(frameState, buffers);
    var scheduler = new PassScheduler(frameState, frames, tuning);
    passes = new Passes(frameState, scheduler, chunker, tuning);
    direct = new DirectScatter(frameState, scheduler, chunker, tuning);
    plans = new StagePlan[state.program().chains().size()][];
    hasColumns = new boolean[plans.length];
  }

  /** Starts a chain on the current thread. */
  public void begin(int chain, @Nullable Object[] captured) {
    frameState.startChain(captured);
    this.chain = chain;
    StagePlan[] known = plans[chain];
    if (known == null) {
      List<Stage> described = state.program().chains().get(chain).stages();
      known = new StagePlan[described.size()];
      StagePlan next = null;
      for (int i = known.length - 1; i >= 0; i--) {
        next = new StagePlan(described.get(i), next, state.program(), buffers);
        known[i] = next;
      }
      plans[chain] = known;
    }
    stages = known;
  }

  @Override
  public StageResult<IndexSet, ValueTable> run(int stage, IndexSet set) {
    prepareColumns(set);
    StageRecord record = startCounting();
    StageResult<IndexSet, ValueTable> result = run(stages[stage], set);
    stopCounting(record);
    return result;
  }

  @Override
  public @Nullable IndexSet spreadFreely(int stage, IndexSet senders) {
    prepareColumns(senders);
    StageRecord record = startCounting();
    IndexSet reached =
        new SpreadRunner(frameState, frames, tuning)
            .run(Objects.requireNonNull(stages[stage].stage.push()), senders);
    stopCounting(record);
    return reached;
  }

  @Override
  public IndexSet group(ValueTable keys) {
    int[] members = keys.vertices();
    Grouping grouping = Grouping.of(keys.column(0), members.length);
    int first = state.vertexLimit();
    if (frameState.groups.length < first) {
      frameState.groups = new int[Math.max(first, first + (first - state.graphVertices()))];
    }
    for (int position = 0; position < members.length; position++) {
      frameState.groups[members[position]] = first + grouping.groups()[position];
    }
    state.addVertices((int[]) ArrayOps.gather(members, grouping.lowest(), 0));
    return IndexSets.range(first, state.vertexLimit());
  }

  @Override
  public void finish(IndexSet set, @Nullable ValueTable table) {
    frameState.endChain();
  }

  /** Makes the columns of the running chain, the first time that it runs. */
  private void prepareColumns(IndexSet set) {
    if (!hasColumns[chain]) {
      List<Integer> overwritten =
          set.size() == state.vertexLimit() ? stages[0].stage.overwrites() : List.of();
      state.properties().prepare(state.program().chains().get(chain), overwritten);
      hasColumns[chain] = true;
    }
  }

  private @Nullable StageRecord startCounting() {
    StageRecord record = Recorder.stage();
    if (record != null) {
      frames.addVisits(record, -1);
    }
    return record;
  }

  private void stopCounting(@Nullable StageRecord record) {
    if (record != null) {
      frames.addVisits(record, 1);
    }
  }

  private StageResult<IndexSet, ValueTable> run(StagePlan plan, IndexSet set) {
    StageResult<IndexSet, ValueTable> ofBody = ranAhead;
    ranAhead = null;
    if (ofBody != null) {
      Recorder.note(Traversal.JOINED);
    }
    if (plan.stage.push() == null) {
      return ofBody == null ? body(plan, set) : ofBody;
    }
    if (ofBody != null || plan.body == null) {
      return push(plan, ofBody == null ? set : ofBody.set());
    }
    // Only a large scatter that has no hub to divide takes the body along, batch by batch.
    long work = work(plan, set);
    Direction along = plan.stage.push().splitsAlong();
    boolean isApart =
        gathers(plan, set, work)
            || direct.mayTake(plan, work)
            || (along != null && chunker.hasHubs(along));
    return isApart
        ? push(plan, body(plan, set).set())
        : scatter(plan, Objects.requireNonNull(plan.bodyThenScatter), set);
  }

  private StageResult<IndexSet, ValueTable> body(StagePlan plan, IndexSet set) {
    KernelSequence body = plan.body;
    if (body == null) {
      return new Kept<>(set, null);
    }
    Recorder.note(Traversal.BODY);
    body.prepare(frameState, tuning);
    Chunks chunks = chunker.cut(body, set, plan.bodyOrder(frameState));
    PassCollector<?> collector =
        plan.stage.filters() || !plan.valueTypes.isEmpty()
            ? plan.collector(chunks.count, chunks.isDense, chunks.isSorted(), state.vertexLimit())
            : null;
    int buckets =
        BlockedNeighbourSums.suit(set, state, tuning)
            ? passes.traverseWithSums(body, chunks, collector)
            : passes.traverse(body, chunks, collector);
    passes.commit(body, set);
    if (body.messages != null && body.messages.hasDeferred()) {
      passes.deliver(body, body.messages, buckets, null, null);
    }
    StageResult<IndexSet, ValueTable> result =
        collector == null ? new Kept<>(set, null) : collector.result();
    // If nothing was dropped, the set itself keeps what it has cached, such as its sorted order.
    return result instanceof Kept<IndexSet, ValueTable> kept && kept.set().size() == set.size()
        ? new Kept<>(set, kept.values())
        : result;
  }

  /** Runs the push of a stage whose body, if it has one, has run. */
  private StageResult<IndexSet, ValueTable> push(StagePlan plan, IndexSet frontier) {
    long work = work(plan, frontier);
    if (gathers(plan, frontier, work)) {
      return gather(plan, frontier);
    }
    if (!direct.suits(plan, work) || !direct.send(plan, frontier)) {
      return scatter(plan, Objects.requireNonNull(plan.scatter), frontier);
    }
    Recorder.note(Traversal.DIRECT_SCATTER);
    StagePlan next = plan.afterScatter;
    if (next != null) {
      Objects.requireNonNull(next.body).prepare(frameState, tuning);
    }
    return next != null && next.bodyOrder(frameState) == BatchOrder.ANY
        ? keepForNextStage(direct.deliver(plan, next))
        : direct.deliver(plan, null);
  }

  /** Returns roughly how many vertices and edges a scatter from {@code frontier} would visit. */
  private long work(StagePlan plan, IndexSet frontier) {
    Direction gathered = Objects.requireNonNull(plan.stage.push()).direction();
    Direction along = gathered != null ? gathered : Objects.requireNonNull(plan.scatter).balance;
    return frontier.size() + (along == null ? 0 : chunker.edgesOf(frontier, along));
  }

  private boolean gathers(StagePlan plan, IndexSet frontier, long work) {
    if (plan.gather == null
        || frontier.size() == 0
        || (state.vertexLimit() > state.graphVertices()
            && frontier.last() >= state.graphVertices())) {
      return false;
    }
    Stage.Push push = Objects.requireNonNull(plan.stage.push());
    // Such a gather runs the user's tests less often than a scatter would. With a null set in one
    // of them, it could miss the NullPointerException that the program must get.
    if ((push.skipsTargets() || push.exitsEarly()) && frameState.isCaptured(null)) {
      return false;
    }
    if (tuning.direction() != Tuning.Choice.AUTO) {
      return tuning.direction() == Tuning.Choice.GATHER;
    }
    Direction direction = Objects.requireNonNull(push.direction());
    long whole = chunker.edges(direction).entryCount() + state.graphVertices();
    return work * share(push) > whole;
  }

  private static int share(Stage.Push push) {
    if (push.exitsEarly()) {
      return EXITING_GATHER_SHARE;
    }
    if (push.skipsTargets()) {
      return SKIPPING_GATHER_SHARE;
    }
    return push.scatter().readsOther().isEmpty() ? FULL_GATHER_SHARE : TESTED_GATHER_SHARE;
  }

  private StageResult<IndexSet, ValueTable> scatter(
      StagePlan plan, KernelSequence sequence, IndexSet frontier) {
    KernelMessages messages = Objects.requireNonNull(sequence.messages);
    Recorder.note(Traversal.SCATTER);
    int buckets =
        passes.traverse(sequence, passes.cut(sequence, frontier, BatchOrder.ASCENDING), null);
    int limit =
        plan.stage.ending() == Ending.EDGES ? state.graph().edgeIdCount() : state.vertexLimit();
    boolean dense = messages.size() > IndexSet.sparseSize(limit);
    StagePlan next = plan.afterScatter;
    PassCollector<?> collector =
        next == null
            ? setCollector(buckets, dense, limit)
            : next.collector(buckets, dense, true, limit);
    passes.deliver(sequence, messages, buckets, next == null ? null : next.body, collector);
    return next == null ? collector.result() : keepForNextStage(collector.result());
  }

  private StageResult<IndexSet, ValueTable> gather(StagePlan plan, IndexSet frontier) {
    KernelSequence sequence = Objects.requireNonNull(plan.gather);
    StagePlan next = plan.afterGather;
    int limit = state.vertexLimit();
    Stage.Push push = Objects.requireNonNull(plan.stage.push());
    IndexSet targets = chunker.reachable(Objects.requireNonNull(push.direction()));
    Recorder.note(Traversal.GATHER);
    boolean addsReals = next != null && next.stage.ending() == Ending.SUM_DOUBLE;
    Chunks chunks =
        passes.cut(sequence, targets, addsReals ? BatchOrder.WHOLE_BLOCKS : BatchOrder.ASCENDING);
    PassCollector<?> collector =
        next == null
            ? setCollector(chunks.count, chunks.isDense, limit)
            : next.collector(chunks.count, chunks.isDense, true, limit);
    frameState.setFrontier(
        frontier.size() == state.graphVertices() ? null : frontier.toBits(limit));
    passes.traverse(sequence, chunks, collector);
    frameState.setFrontier(null);
    if (next != null) {
      return keepForNextStage(collector.result());
    }
    StageResult<IndexSet, ValueTable> reached = collector.result();
    passes.commit(sequence, reached.set());
    return reached;
  }

  /** The set that the push reached was never made, and the next stage does not need it. */
  private StageResult<IndexSet, ValueTable> keepForNextStage(
      StageResult<IndexSet, ValueTable> result) {
    ranAhead = result;
    return new Kept<>(IndexSets.EMPTY, null);
  }

  private static PassCollector<?> setCollector(int chunks, boolean isDense, int limit) {
    return isDense
        ? new PassCollector.OfBitmap(limit)
        : new PassCollector.OfList(chunks, limit, true);
  }

  private static int mostMessages(Program program) {
    int most = 0;
    for (Chain chain : program.chains()) {
      for (Stage stage : chain.stages()) {
        most = Math.max(most, stage.body() == null ? 0 : stage.body().messages().size());
        Stage.Push push = stage.push();
        if (push != null) {
          most = Math.max(most, push.scatter().messages().size());
          most = Math.max(most, push.gather() == null ? 0 : push.gather().messages().size());
        }
      }
    }
    return most;
  }
}
