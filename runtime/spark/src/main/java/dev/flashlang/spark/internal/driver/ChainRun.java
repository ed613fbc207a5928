package dev.flashlang.spark.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.internal.text.StandardOutput;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.graph.Lanes;
import dev.flashlang.spark.internal.task.Call;
import dev.flashlang.spark.internal.task.Groups;
import dev.flashlang.spark.internal.task.Holdings;
import dev.flashlang.spark.internal.task.Reduction;
import dev.flashlang.spark.internal.task.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a chain: it feeds each stage the set that the last left, and applies endings.
 */
final class ChainRun<P extends Vertex<P>> {
  private final Run<P> run;
  private final Pipeline pipeline;
  private final int chain;
  private final List<Stage> stages;
  private final @Nullable Object sink;
  private final @Nullable Object[] values;
  private Captures captures;

  /** The sets and tables that it has made, most of which nobody needs afterwards. */
  private final List<Handle> made = new ArrayList<>();

  private SparkSet<P> current;

  /** The vertices that the last {@link Ending#GROUP_KEYS} made. */
  private @Nullable Handle groups;

  /**
   * What {@link Ending#VALUES} gives.
   *
   * @param table the handle of a table with one column
   */
  record Evaluated(Handle table) {}

  ChainRun(SparkSet<P> start, int chain, @Nullable Object[] captured) {
    run = start.owner();
    pipeline = run.pipeline();
    this.chain = chain;
    stages = run.program().chains().get(chain).stages();
    current = start;
    boolean endsInSink = stages.get(stages.size() - 1).ending() == Ending.OUTPUT_TO;
    sink = endsInSink ? requireNonNull(captured[captured.length - 1], "sink") : null;
    values = Arrays.copyOf(captured, captured.length - (endsInSink ? 1 : 0));
    captures = Captures.of(run, values);
  }

  /** Returns what the last stage's {@link Ending} says. */
  Object run() {
    Object result = current;
    for (int index = 0; index < stages.size(); index++) {
      run.graph().cluster().relabel(run.label(stages.get(index)));
      // A sink may have changed what the chain captured, and may take snapshots in the next stage.
      boolean hasSinks = !captures.sinks().isEmpty();
      if (hasSinks && index > 0) {
        captures = Captures.of(run, values);
      }
      result = runStage(index, stages.get(index));
      if (hasSinks) {
        run.noteWrites(chain);
      }
    }
    run.replication().flush();
    if (result instanceof SparkSet<?> set) {
      made.removeIf(set::uses);
    } else if (result instanceof SparkEdgeSet<?, ?> edges) {
      made.remove(edges.handle());
    } else if (result instanceof Evaluated evaluated) {
      made.remove(evaluated.table());
    }
    pipeline.drop(made.stream().mapToInt(handle -> handle.id).toArray());
    return result;
  }

  private Object runStage(int index, Stage stage) {
    Ending ending = stage.ending();
    Reply reduction = Reduction.is(ending) ? pipeline.expect() : null;
    Handle table = reduction != null || stage.values().isEmpty() ? null : note(pipeline.allocate());
    if (stage.body() != null) {
      Handle kept = stage.filters() && reduction == null ? note(pipeline.allocate()) : null;
      var results =
          new Sweep.Results(
              kept == null ? -1 : kept.id,
              table == null ? -1 : table.id,
              reduction == null ? -1 : reduction.ticket);
      kernel(index, false).body(current.handle(), results);
      current = kept == null ? current : new SparkSet<>(run, kept, current.sorting());
    }
    if (stage.push() != null) {
      Handle reached = note(kernel(index, true).push(current.handle()));
      return ending == Ending.EDGES
          ? new SparkEdgeSet<>(run, reached, stage.edgeClass())
          : moveTo(reached, null);
    }
    return reduction != null ? reduce(stage, reduction) : end(stage, table);
  }

  private Object end(Stage stage, @Nullable Handle table) {
    switch (stage.ending()) {
      case VALUES -> {
        return new Evaluated(requireNonNull(table));
      }
      case ORDER -> moveTo(current.handle(), table == null ? null : sorting(stage, table));
      case OUTPUT -> StandardOutput.write(out -> output(out, stage, table));
      case OUTPUT_TO -> output((Sink) requireNonNull(sink), stage, table);
      case GROUP_KEYS -> groups = note(group(requireNonNull(table)));
      case GROUPS -> {
        pipeline.add(Groups.leave());
        moveTo(requireNonNull(groups), null);
      }
      default -> {}
    }
    return current;
  }

  private Object reduce(Stage stage, Reply parts) {
    finishWrites();
    Object total = Reduction.ofAll(stage.ending(), parts.parts(Object.class));
    return stage.values().get(0).type() == ValueType.VERTEX
        ? ((Optional<?>) total).map(vertex -> run.snapshots().vertex((Integer) vertex))
        : total;
  }

  private Handle group(Handle keys) {
    pipeline.add(Groups.propose(keys.id));
    pipeline.exchange(0);
    Reply models = pipeline.expect();
    pipeline.add(Groups.make(models.ticket));
    pipeline.flush();
    int first = pipeline.roster().layout().limit();
    run.addVertices((int[]) Lanes.concat(models.parts(int[].class)));
    pipeline.exchange(0);
    pipeline.add(Groups.join(keys.id));
    Handle made = pipeline.allocate();
    pipeline.add(Holdings.range(made.id, first, pipeline.roster().layout().limit()));
    return made;
  }

  private void output(Sink out, Stage stage, @Nullable Handle table) {
    finishWrites();
    if (table == null) {
      Output.properties(current, out);
    } else {
      Output.table(current, stage.values().stream().map(Stage.Value::name).toList(), table, out);
    }
  }

  /** Runs the stages so far, for an ending that looks at what they did. */
  private void finishWrites() {
    run.replication().flush();
    run.noteWrites(chain);
  }

  private static SparkSet.Sorting sorting(Stage stage, Handle keys) {
    boolean[] descending = new boolean[stage.values().size()];
    for (int i = 0; i < descending.length; i++) {
      descending[i] = stage.values().get(i).descending();
    }
    return new SparkSet.Sorting(keys, descending);
  }

  private KernelRun kernel(int stage, boolean pushes) {
    var call = new Call(chain, stage, pushes, captures.bytes(), captures.sets());
    return new KernelRun(run, call, captures.sinks());
  }

  private SparkSet<P> moveTo(Handle set, SparkSet.@Nullable Sorting sorting) {
    current = new SparkSet<>(run, set, sorting);
    return current;
  }

  private Handle note(Handle handle) {
    made.add(handle);
    return handle;
  }
}
