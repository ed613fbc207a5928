package dev.flashlang.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.StageResult.Kept;
import dev.flashlang.internal.engine.StageResult.Reduced;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.text.StandardOutput;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a chain: it feeds each stage the set that the last left, and applies endings.
 */
final class ChainExecution<P extends Vertex<P>, S, T> {
  private final Run<P, S, T> run;
  private final Selection<S, T> start;
  private final int chain;
  private final @Nullable Object[] captured;
  private Selection<S, T> current;

  /** What the last stage's body computed for each vertex, if anything. */
  private @Nullable T values;

  /** The vertices that the last {@link Ending#GROUP_KEYS} made. */
  private @Nullable S groups;

  ChainExecution(Run<P, S, T> run, Selection<S, T> start, int chain, @Nullable Object[] captured) {
    this.run = run;
    this.start = start;
    this.chain = chain;
    this.captured = captured;
    current = start;
  }

  /** Returns what the last {@link Ending} says, or {@code null} if that is the {@link #set}. */
  @Nullable Object run() {
    return run.execute(chain, start, captured, this::runStages);
  }

  Selection<S, T> set() {
    return current;
  }

  private @Nullable Object runStages(StageExecutor<S, T> executor) {
    List<Stage> stages = run.engine.program().chains().get(chain).stages();
    Recorder recorder = Recorder.current();
    Object result = null;
    for (int index = 0; index < stages.size(); index++) {
      Stage stage = stages.get(index);
      boolean records = recorder != null && recorder.enter(run.engine.program(), stage);
      try {
        result = runStage(executor, index, stage);
      } finally {
        if (records) {
          recorder.leave();
        }
      }
    }
    T orderKeys = current.order() == null ? null : current.order().keys();
    executor.finish(current.set(), result != null && result == values ? values : orderKeys);
    return result;
  }

  private @Nullable Object runStage(StageExecutor<S, T> executor, int index, Stage stage) {
    StageResult<S, T> given =
        stage.ending() == Ending.SPREAD
            ? new Kept<>(spread(executor, index), null)
            : executor.run(index, current.set());
    run.noteWrites(chain);
    if (given instanceof Reduced<S, T> reduced) {
      current = start;
      return withSnapshot(stage.values().get(0).type(), reduced.value());
    }
    boolean keepsOrder = stage.push() == null;
    current = keepsOrder ? current.narrowedTo(given.set()) : current.unordered(given.set());
    values = ((Kept<S, T>) given).values();
    return end(stage, executor);
  }

  /** Returns the senders of a spread, and every vertex that it changes. */
  private S spread(StageExecutor<S, T> executor, int stage) {
    S reached = current.set();
    S senders = reached;
    for (long round = 0; run.engine.members(senders).size() > 0; round++) {
      Failures.checkInterrupt();
      run.noteWrites(chain);
      // What stands in the way is often a starting value such as MAX_VALUE, which is sent only
      // once.
      S rest = round <= 1 ? executor.spreadFreely(stage, senders) : null;
      if (rest != null) {
        return round == 0 ? rest : run.engine.combine(reached, SetAlgebra.UNION, rest);
      }
      S changed = executor.run(stage, senders).set();
      S more = run.engine.combine(reached, SetAlgebra.UNION, changed);
      if (senders != current.set()) {
        executor.release(senders);
        executor.release(reached);
      }
      senders = changed;
      reached = more;
    }
    return reached;
  }

  private @Nullable Object end(Stage stage, StageExecutor<S, T> executor) {
    return switch (stage.ending()) {
      case SET, SPREAD -> null;
      case EDGES -> new RunEdgeSet<>(run, current, stage.edgeClass());
      case VALUES -> requireNonNull(values);
      case ORDER ->
          moveTo(
              values == null
                  ? current.unordered(current.set())
                  : current.orderedBy(
                      values, stage.values().stream().map(Stage.Value::descending).toList()));
      case OUTPUT -> {
        StandardOutput.write(sink -> output(stage, sink));
        yield null;
      }
      case OUTPUT_TO -> {
        output(stage, (Sink) captured[captured.length - 1]);
        yield null;
      }
      case GROUP_KEYS -> {
        groups = executor.group(requireNonNull(values));
        run.noteWrites(chain);
        yield null;
      }
      case GROUPS -> moveTo(current.unordered(requireNonNull(groups)));
      case SUM_LONG, SUM_DOUBLE, MIN, MAX ->
          throw new IllegalStateException("the engine gave a set for " + stage.ending());
    };
  }

  /** Returns {@code null}, which stands for the set. */
  private @Nullable Object moveTo(Selection<S, T> next) {
    current = next;
    return null;
  }

  private Object withSnapshot(ValueType type, Object reduced) {
    return type == ValueType.VERTEX
        ? ((Optional<?>) reduced).map(vertex -> run.snapshots.vertex((Integer) vertex))
        : reduced;
  }

  private void output(Stage stage, Sink sink) {
    if (values == null) {
      ResultRows.writeProperties(current, sink);
    } else {
      List<String> header = stage.values().stream().map(Stage.Value::name).toList();
      ResultRows.writeValues(current, header, values, sink);
    }
  }
}
