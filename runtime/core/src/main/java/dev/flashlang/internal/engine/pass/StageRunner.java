package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.mail.MailRoom;
import dev.flashlang.internal.engine.mail.Post;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.sort.Grouping;
import dev.flashlang.internal.engine.state.RunState;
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
public final class StageRunner {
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
  private final Scene scene;
  private final MailRoom room;
  private final Crew crew;
  private final Chunker chunker;
  private final Passes passes;
  private final StagePlan[] @Nullable [] plans;

  /** Makes the runner of a run. */
  public StageRunner(RunState state, Captures captures, Tuning tuning) {
    this.state = state;
    this.tuning = tuning;
    scene = new Scene(state, captures);
    room = new MailRoom(mostMessages(state.program()));
    crew = new Crew(scene, room, tuning);
    chunker = new Chunker(state, tuning);
    passes = new Passes(scene, crew, chunker, tuning);
    plans = new StagePlan[state.program().chains().size()][];
  }

  /** Starts a chain on the current thread, and returns its stages. */
  public StagePlan[] begin(int chain, @Nullable Object[] captured) {
    crew.enter();
    scene.captured = captured;
    StagePlan[] stages = plans[chain];
    if (stages == null) {
      List<Stage> described = state.program().chains().get(chain).stages();
      stages = new StagePlan[described.size()];
      StagePlan next = null;
      for (int i = stages.length - 1; i >= 0; i--) {
        next = new StagePlan(described.get(i), next, state.program(), room);
        stages[i] = next;
      }
      plans[chain] = stages;
    }
    return stages;
  }

  /** Ends a chain, and lets go of what it captured. */
  public void end() {
    scene.captured = Scene.NOTHING;
  }

  /**
   * Runs a stage's body on {@code set}. Without values it returns the {@link IndexSet} that was
   * kept. Otherwise it returns a reduction, with a vertex as its index, or else a {@link Table}.
   */
  public Object body(StagePlan plan, IndexSet set) {
    Loop loop = plan.body;
    if (loop == null) {
      return set;
    }
    Source source = passes.cut(loop, set, addsReals(plan));
    Collector<?> collector =
        plan.stage.filters() || plan.valueTypes.length > 0
            ? Collector.forBody(plan, source.isDense(), state.vertexLimit())
            : null;
    long buckets =
        Totals.suit(set, state, tuning)
            ? passes.sweepWithTotals(loop, source, collector)
            : passes.sweep(loop, source, collector);
    passes.commit(loop, set);
    if (loop.post != null && loop.post.hasMail()) {
      passes.deliver(loop, loop.post, buckets, null, null);
    }
    return collector == null ? set : collector.result();
  }

  /** Runs a stage's push from {@code set}, after its body unless that has run already. */
  public Outcome push(StagePlan plan, IndexSet set, boolean bodyHasRun) {
    boolean bodyWaits = plan.body != null && !bodyHasRun;
    if (!gathers(plan, set)) {
      return scatter(plan, bodyWaits ? plan.bodyThenScatter : plan.scatter, set);
    }
    if (!bodyWaits) {
      return gather(plan, set);
    }
    return push(plan, (IndexSet) body(plan, set), true);
  }

  /** Makes a vertex for each distinct value of {@code keys}, and returns the new vertices. */
  public IndexSet group(Table keys) {
    int[] members = keys.vertices();
    Grouping grouping = Grouping.of(keys.columns().get(0), members.length);
    int first = state.vertexLimit();
    if (scene.groups.length < first) {
      scene.groups = new int[Math.max(first, first + (first - state.graphVertices()))];
    }
    int[] lowest = new int[grouping.count()];
    for (int position = members.length - 1; position >= 0; position--) {
      int group = grouping.groupOf(position);
      scene.groups[members[position]] = first + group;
      lowest[group] = members[position];
    }
    state.addVertices(lowest);
    return IndexSet.range(first, state.vertexLimit());
  }

  private boolean gathers(StagePlan plan, IndexSet frontier) {
    if (plan.gather == null
        || frontier.size() == 0
        || (state.vertexLimit() > state.graphVertices()
            && frontier.last() >= state.graphVertices())) {
      return false;
    }
    Stage.Push push = Objects.requireNonNull(plan.stage.push());
    // A gather moves and skips tests on the assumption that the sets in them are not null.
    if ((push.skipsTargets() || push.exitsEarly()) && scene.isCaptured(null)) {
      return false;
    }
    if (tuning.direction() != Tuning.Choice.AUTO) {
      return tuning.direction() == Tuning.Choice.GATHER;
    }
    Direction direction = Objects.requireNonNull(push.direction());
    long whole = chunker.edges(direction).entryCount() + state.graphVertices();
    return (chunker.edgesOf(frontier, direction) + frontier.size()) * share(push) > whole;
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

  private Outcome scatter(StagePlan plan, Loop loop, IndexSet frontier) {
    Post post = Objects.requireNonNull(loop.post);
    long buckets = passes.sweep(loop, passes.cut(loop, frontier, false), null);
    int limit =
        plan.stage.ending() == Ending.EDGES ? state.graph().edgeIdCount() : state.vertexLimit();
    boolean dense = post.size() > IndexSet.sparseSize(limit);
    StagePlan next = plan.afterScatter;
    Collector<?> collector =
        next == null ? new SetCollector(dense, limit) : Collector.forBody(next, dense, limit);
    passes.deliver(loop, post, buckets, next == null ? null : next.body, collector);
    return new Outcome(collector.result(), next != null);
  }

  private Outcome gather(StagePlan plan, IndexSet frontier) {
    Loop loop = Objects.requireNonNull(plan.gather);
    StagePlan next = plan.afterGather;
    int limit = state.vertexLimit();
    Stage.Push push = Objects.requireNonNull(plan.stage.push());
    IndexSet targets = chunker.reachable(Objects.requireNonNull(push.direction()));
    Source source = passes.cut(loop, targets, next != null && addsReals(next));
    Collector<?> collector =
        next == null
            ? new SetCollector(source.isDense(), limit)
            : Collector.forBody(next, source.isDense(), limit);
    scene.frontier = frontier.size() == state.graphVertices() ? null : frontier.toBits(limit);
    scene.offers.forget();
    passes.sweep(loop, source, collector);
    scene.frontier = null;
    Object result = collector.result();
    if (next == null) {
      passes.commit(loop, (IndexSet) result);
    }
    return new Outcome(result, next != null);
  }

  private static boolean addsReals(StagePlan plan) {
    return plan.stage.ending() == Ending.SUM_DOUBLE;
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
