package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.engine.column.ArrayOps;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Arrays as long as the run has vertices, which is how kernels want their columns. A task uses only
 * its own range of one, so the tasks of a process share them.
 */
public final class ScratchColumns {
  private final List<Lease> leases = new ArrayList<>();

  /** An array, and the partitions that are using their range of it. */
  public record Lease(Object array, BitSet users) {}

  /** Lends a partition its range of an array of the type of {@code model}. */
  public synchronized Lease borrow(Object model, int length, int partition) {
    leases.removeIf(lease -> Array.getLength(lease.array) < length);
    for (Lease lease : leases) {
      if (lease.array.getClass() == model.getClass() && !lease.users.get(partition)) {
        lease.users.set(partition);
        return lease;
      }
    }
    var lease = new Lease(ArrayOps.like(model, length), new BitSet());
    lease.users.set(partition);
    leases.add(lease);
    return lease;
  }

  public synchronized void giveBack(Lease lease, int partition) {
    lease.users.clear(partition);
  }
}
