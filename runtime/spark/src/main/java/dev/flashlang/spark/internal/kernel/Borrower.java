package dev.flashlang.spark.internal.kernel;

import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Hands a kernel the lists and edges of other partitions' vertices. What has not arrived is noted
 * and reads as empty, so that one call finds out about many loans that it needs. That call's
 * effects are then thrown away.
 */
final class Borrower {
  /**
   * A call that has missed a loan runs on with an empty list in its place, and so may never end. It
   * is given up after this many polls in which it asks for nothing new.
   */
  private static final int MOST_IDLE_POLLS = 1 << 16;

  private final Map<Long, Loan> loans;
  private final Set<Long> wanted = new LinkedHashSet<>();

  /** The loans that the calls since the last complete one have used. */
  private Map<Long, Loan> used = new HashMap<>();

  private long usedBytes;
  private int idlePolls;

  Borrower(Map<Long, Loan> loans) {
    this.loans = loans;
  }

  Collection<Loan> loans() {
    return loans.values();
  }

  /** Returns a loan, or {@code null} if it has to be asked for. */
  @Nullable Loan find(long key) {
    Long boxed = key;
    Loan loan = loans.get(boxed);
    if (loan == null) {
      if (wanted.add(boxed)) {
        usedBytes += Loan.OVERHEAD;
        idlePolls = 0;
      }
    } else if (used.put(boxed, loan) == null) {
      usedBytes += loan.bytes();
    }
    return loan;
  }

  /** Returns whether any call has missed something. From then on no call counts. */
  boolean hasMissed() {
    return !wanted.isEmpty();
  }

  /** Returns whether the call at hand should be given up. */
  boolean isLost() {
    return hasMissed() && ++idlePolls > MOST_IDLE_POLLS;
  }

  /** Ends a call. */
  void next() {
    idlePolls = 0;
    if (!hasMissed() && !used.isEmpty()) {
      used = new HashMap<>();
      usedBytes = 0;
    }
  }

  /** Returns whether the calls that wait need so much that looking further ahead is useless. */
  boolean isFull(long budget) {
    return usedBytes >= budget;
  }

  /** Returns the loans to keep for the next round. */
  Map<Long, Loan> kept(long budget) {
    return loans.values().stream().mapToLong(Loan::bytes).sum() <= budget ? loans : used;
  }

  /** Asks the owners for what was missed. */
  void ask(Task task) {
    var keys = new TreeMap<Integer, LongStream.Builder>();
    for (long key : wanted) {
      keys.computeIfAbsent(task.ranges.owner(Loan.vertexOf(key)), owner -> LongStream.builder())
          .add(key);
    }
    keys.forEach(
        (owner, asked) ->
            task.send(owner, new Loan.Request(task.partition, asked.build().toArray())));
  }
}
