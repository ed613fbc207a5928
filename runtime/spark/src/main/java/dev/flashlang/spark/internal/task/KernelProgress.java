package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * How far a kernel has come in one partition. Nothing of it shows before it is committed.
 *
 * @param position how many vertices of its set are done
 * @param written the new values of the properties that it stores
 * @param kept the vertices that it kept and their values, a piece for each round
 * @param messages what it has sent
 * @param loans what it has borrowed
 */
public record KernelProgress(
    int position,
    Map<Integer, Object> written,
    List<ValueTable> kept,
    List<ShuffleRecord> messages,
    Map<Long, Loan> loans)
    implements Serializable {

  public static final KernelProgress START =
      new KernelProgress(0, Map.of(), List.of(), List.of(), Map.of());
}
