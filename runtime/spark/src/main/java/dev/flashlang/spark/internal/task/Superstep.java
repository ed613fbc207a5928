package dev.flashlang.spark.internal.task;

import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.cluster.Partitioned;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a partition does between two exchanges.
 *
 * @param number its position in the run
 * @param startsJob whether the driver has had the reports of the previous superstep
 * @param actions gives the encoded list. Each task carries its whole lineage, and decodes only this
 */
public record Superstep(
    long number,
    boolean startsJob,
    BroadcastValue<RunScope> scope,
    RunVertices vertices,
    @Nullable Partitioned<PartitionState> previous,
    SuperstepInputs inputs,
    PartitionWork<byte[]> actions)
    implements PartitionWork<PartitionState> {

  @Override
  public PartitionState run(int partition) {
    PartitionState last =
        previous == null
            ? PartitionState.empty(scope.get().program().properties().size())
            : previous.get(partition);
    var task =
        new Task(
            partition, scope.get(), vertices, inputs, startsJob ? last.withoutReports() : last);
    TaskFailure failure =
        Stream.concat(
                Stream.ofNullable(startsJob ? null : last.failure()),
                task.received(TaskFailure.class).stream())
            .min(TaskFailure.EARLIEST)
            .orElse(null);
    try {
      if (failure == null) {
        for (Action action : (Action[]) task.decode(actions.run(partition), value -> value)) {
          action.apply(task);
        }
      }
    } catch (TaskFailure.Signal signal) {
      failure = TaskFailure.of(number, partition, signal.vertex, signal.getCause());
    }
    return task.finish(failure);
  }
}
