package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.engine.StageExecutor;
import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Stage;
import dev.flashlang.spark.internal.action.GroupActions;
import dev.flashlang.spark.internal.action.SetActions;
import dev.flashlang.spark.internal.kernel.KernelAction;
import dev.flashlang.spark.internal.kernel.KernelReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the stages of one execution of a chain to the pipeline, and runs them after the last. */
final class SparkStages implements StageExecutor<Handle, Handle> {
  private final ClusterRun run;
  private final Pipeline pipeline;
  private final int chain;
  private final List<Stage> stages;
  private final @Nullable Object[] values;
  private final DriverObjects<Handle> objects;
  private EncodedCaptures captures;

  /** The sets and tables that it has made, most of which nobody needs afterwards. */
  private final List<Handle> made = new ArrayList<>();

  SparkStages(
      ClusterRun run, int chain, @Nullable Object[] captured, DriverObjects<Handle> objects) {
    this.run = run;
    this.chain = chain;
    this.objects = objects;
    pipeline = run.pipeline;
    stages = run.program.chains().get(chain).stages();
    // The sink of outputTo comes last, and no kernel uses it.
    boolean endsInSink = stages.get(stages.size() - 1).ending() == Ending.OUTPUT_TO;
    values = Arrays.copyOf(captured, captured.length - (endsInSink ? 1 : 0));
    captures = EncodedCaptures.of(run.program, objects, values);
  }

  @Override
  public StageResult<Handle, Handle> run(int index, Handle input) {
    Stage stage = stages.get(index);
    run.graph.cluster().relabel(run.label(stage));
    // A sink may have changed what the chain captured.
    if (index > 0 && !captures.sinks().isEmpty()) {
      captures = EncodedCaptures.of(run.program, objects, values);
    }
    if (stage.ending() == Ending.SPREAD) {
      // A spread may take any number of rounds, and each adds to the lineage.
      run.checkpointIfDue();
    }
    Reduction reduction = Reduction.of(stage.ending());
    if (reduction != null) {
      Reply parts = pipeline.expect();
      kernel(index, false).body(input, new KernelAction.Results(-1, -1, parts.ticket));
      run.replication.flush();
      return new StageResult.Reduced<>(reduction.total(parts.parts(Object.class)));
    }
    Handle table = stage.values().isEmpty() ? null : note(pipeline.allocate());
    Handle set = stage.body() != null && stage.filters() ? note(pipeline.allocate()) : input;
    if (stage.body() != null) {
      var results =
          new KernelAction.Results(set == input ? -1 : set.id, table == null ? -1 : table.id, -1);
      kernel(index, false).body(input, results);
    }
    if (stage.push() != null) {
      set = note(kernel(index, true).push(set));
    }
    if (stage.ending() == Ending.GROUPS) {
      pipeline.add(GroupActions.leave());
    }
    if (index == stages.size() - 1) {
      run.replication.flush();
    }
    return new StageResult.Kept<>(set, table);
  }

  @Override
  public void release(Handle set) {
    made.remove(set);
    pipeline.drop(new int[] {set.id});
  }

  @Override
  public Handle group(Handle keys) {
    pipeline.add(GroupActions.propose(keys.id));
    pipeline.exchange(0);
    Reply models = pipeline.expect();
    pipeline.add(GroupActions.make(models.ticket));
    pipeline.flush();
    int first = run.ranges().limit();
    run.addVertices((int[]) ArrayOps.concat(models.parts(int[].class)));
    pipeline.exchange(0);
    pipeline.add(GroupActions.join(keys.id));
    Handle groups = note(pipeline.allocate());
    pipeline.add(SetActions.range(groups.id, first, run.ranges().limit()));
    return groups;
  }

  @Override
  public void finish(Handle set, @Nullable Handle table) {
    made.removeIf(handle -> handle == set || handle == table);
    pipeline.drop(made.stream().mapToInt(handle -> handle.id).toArray());
  }

  private KernelScheduler kernel(int stage, boolean pushes) {
    var kernel = new KernelReference(chain, stage, pushes, captures.bytes(), captures.sets());
    return new KernelScheduler(run, kernel, captures.sinks());
  }

  private Handle note(Handle handle) {
    made.add(handle);
    return handle;
  }
}
