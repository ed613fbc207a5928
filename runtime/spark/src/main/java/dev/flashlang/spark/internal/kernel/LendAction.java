package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Answers the requests for loans that a round of a kernel has sent. Each gets at most its share of
 * the budget, but never nothing.
 *
 * @param budget about how many bytes of loans a partition may hold
 */
public record LendAction(KernelReference call, long budget) implements Action {
  @Override
  public void apply(Task task) {
    Kernel kernel = call.kernelOf(task.program);
    var made = new HashMap<Long, Loan>();
    for (Loan.Request request : task.received(Loan.Request.class)) {
      List<Loan> loans = new ArrayList<>();
      long left = Math.max(1, budget / task.ranges.partitions());
      for (int i = 0; i < request.keys().length && left > 0; i++) {
        Loan loan = made.computeIfAbsent(request.keys()[i], key -> loan(task, kernel, key));
        loans.add(loan);
        left -= loan.bytes();
      }
      task.send(request.asker(), new Loan.Answer(loans));
    }
  }

  private static Loan loan(Task task, Kernel kernel, long key) {
    int vertex = Loan.vertexOf(key);
    int what = (int) (key >> 32);
    if (what >= 0) {
      return new Loan(key, ((int[][]) task.columns[what])[vertex - task.first], null, null);
    }
    var kind =
        new PortableSegment.Kind(
            new Replica(Replica.Kind.DEGREES, ~what).direction(), kernel.needsEdgeIds());
    PortableSegment row = task.rows(kind).slice(vertex, vertex + 1);
    return new Loan(
        key, null, row, row.slots() == null ? null : details(task, kernel, row.slots()));
  }

  private static Loan.Details details(Task task, Kernel kernel, int[] slots) {
    var values = new HashMap<Integer, Object>();
    for (int property : EdgeSlots.propertiesOf(task, kernel)) {
      values.put(property, ArrayOps.gather(task.columns[property], slots, 0));
    }
    return new Loan.Details(
        (long[]) ArrayOps.gather(task.edgeIds(), slots, 0),
        IntStream.of(slots).mapToObj(task.edges().statics()::label).toArray(String[]::new),
        values);
  }
}
