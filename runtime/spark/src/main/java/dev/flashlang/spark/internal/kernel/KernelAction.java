package dev.flashlang.spark.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.KernelProgress;
import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a kernel on a partition's part of a set.
 *
 * <p>A kernel that borrows, or writes rows, runs in rounds and one vertex at a time. A round keeps
 * the effects of the calls up to the first that misses a loan. It then goes on only to learn what
 * the later calls need, and asks for that. Effects thus count once and in the order of the set.
 *
 * @param set the handle of the vertices to run on
 * @param results where a body leaves what it gives
 * @param round for a kernel that runs in rounds, which one this is
 */
public record KernelAction(KernelReference call, int set, Results results, @Nullable Round round)
    implements Action {
  private static final int BATCH = 512;

  /** A round ends when it has this many rows for the driver. */
  private static final int MOST_ROWS = 1 << 16;

  /**
   * The handles and the ticket for what a body gives, each -1 if it is not wanted.
   *
   * @param kept for the vertices that it keeps
   * @param table for their values
   * @param reduction for the partition's part of a sum, a minimum or a maximum
   */
  public record Results(int kept, int table, int reduction) implements Serializable {
    /** Wants nothing. */
    public static final Results NONE = new Results(-1, -1, -1);
  }

  /**
   * One round.
   *
   * @param ticket for the {@link Progress}
   * @param budget about how many bytes of loans a partition may hold
   */
  public record Round(boolean isFirst, int ticket, long budget) implements Serializable {}

  /** What a partition reports after a round. */
  public record Progress(boolean isDone, boolean asks, List<TaskFrame.SinkRow> rows)
      implements Serializable {}

  /** Lets the writes of a finished kernel show, and sends its messages. */
  public static Action commit() {
    return task -> {
      KernelProgress progress = requireNonNull(task.progress);
      progress.written().forEach((property, values) -> task.columns[property] = values);
      progress.messages().forEach(record -> task.send(record.bucket(), record.contents()));
      task.progress = null;
    };
  }

  @Override
  public void apply(Task task) {
    KernelProgress before =
        round == null || round.isFirst() ? KernelProgress.START : requireNonNull(task.progress);
    int[] vertices = task.members(set);
    var loans = new HashMap<>(before.loans());
    for (Loan.Answer answer : task.received(Loan.Answer.class)) {
      answer.loans().forEach(loan -> loans.put(loan.key(), loan));
    }
    var borrower = new Borrower(loans);
    List<TaskFrame.SinkRow> rows = List.of();
    KernelProgress after = before;
    if (before.position() < vertices.length) {
      try (var columns = new TaskColumns(task, call.kernelOf(task.program))) {
        var frame = new TaskFrame(task, call, columns, borrower);
        after = advance(task, frame, vertices, before);
        rows = frame.rows;
      }
    }
    task.progress = after;
    boolean isDone = after.position() == vertices.length;
    if (isDone) {
      conclude(task, after);
    }
    if (round != null) {
      borrower.ask(task);
      task.report(round.ticket(), new Progress(isDone, borrower.hasMissed(), rows));
    } else if (!isDone) {
      throw new IllegalStateException("a kernel has read more than its compiler declared");
    }
  }

  private KernelProgress advance(
      Task task, TaskFrame frame, int[] vertices, KernelProgress before) {
    int[] batch = new int[round == null ? BATCH : 1];
    var collector = new ResultCollector(valueTypes(task), batch.length);
    boolean collects = !results.equals(Results.NONE);
    frame.expectValues(collector.batchValues());
    Program.Kernels kernels = task.program.kernels();
    int kernel = call.kernelOf(task.program).id();
    long budget = round == null ? 0 : round.budget();
    int done = before.position();
    for (int next = done; next < vertices.length && frame.rows.size() < MOST_ROWS; ) {
      int count = Math.min(batch.length, vertices.length - next);
      System.arraycopy(vertices, next, batch, 0, count);
      next += count;
      int settledRows = frame.rows.size();
      int kept = frame.enter(() -> kernels.run(kernel, frame, batch, count));
      frame.borrower.next();
      if (!frame.borrower.hasMissed()) {
        collector.add(batch, collects ? kept : 0);
        frame.logs.forEach(TaskOutbox::settle);
        done = next;
      } else {
        frame.logs.forEach(TaskOutbox::revoke);
        frame.rows.subList(settledRows, frame.rows.size()).clear();
        if (frame.borrower.isFull(budget)) {
          break;
        }
      }
    }
    boolean isDone = done == vertices.length;
    return new KernelProgress(
        done,
        written(
            task, frame, before, vertices[before.position()], isDone ? task.end : vertices[done]),
        Stream.concat(before.kept().stream(), Stream.of(collector.table())).toList(),
        Stream.concat(
                before.messages().stream(),
                frame.logs.stream().flatMap(log -> log.records().stream()))
            .toList(),
        isDone ? Map.of() : frame.borrower.kept(budget));
  }

  /** Returns the stored properties, with the frame's values from {@code from} up to {@code to}. */
  private Map<Integer, Object> written(
      Task task, TaskFrame frame, KernelProgress before, int from, int to) {
    var written = new HashMap<Integer, Object>();
    for (int property : call.stores(task.program)) {
      Object earlier = before.written().getOrDefault(property, task.columns[property]);
      Object values = ArrayOps.slice(earlier, 0, task.end - task.first);
      System.arraycopy(frame.destination(property), from, values, from - task.first, to - from);
      written.put(property, values);
    }
    return written;
  }

  private void conclude(Task task, KernelProgress progress) {
    ValueTable kept = ValueTable.concat(valueTypes(task), progress.kept());
    if (results.kept() >= 0) {
      task.hold(results.kept(), kept.vertices());
    }
    if (results.table() >= 0) {
      task.held.put(results.table(), kept);
    }
    if (results.reduction() >= 0) {
      Reduction reduction = requireNonNull(Reduction.of(call.stageOf(task.program).ending()));
      Object part =
          task.guard(() -> reduction.part(kept.vertices(), kept.column(0), kept.vertices().length));
      task.report(results.reduction(), reduction.condensed(part));
    }
  }

  private List<ValueType> valueTypes(Task task) {
    return call.pushes()
        ? List.of()
        : call.stageOf(task.program).values().stream().map(Stage.Value::type).toList();
  }
}
