package dev.flashlang.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One worker's scratch memory. Everything in it is made when first needed. */
public final class Workspace {
  private static final int[] NONE = {};

  private final Frame frame;
  private final int[] returnedInts = new int[4];
  private final @Nullable Object[] returnedObjects = new Object[1];
  private final ScratchBudget budget = new ScratchBudget();
  private final Intersections intersections;
  private final FlatLists flatLists = new FlatLists();
  private int[] buffer = NONE;

  /** A flag, because taking the buffer out and putting it back would be work for the collector. */
  private boolean bufferIsLent;

  private Counter[] counters = {};
  private int countersInUse;
  private EdgeCell[] cells = {};

  Workspace(Frame frame) {
    this.frame = frame;
    this.intersections = new Intersections(frame, budget);
  }

  /** Returns where a helper leaves the integer parts of a result that has several parts. */
  public int[] returnedInts() {
    return returnedInts;
  }

  /** Returns where a helper leaves the further objects of a result that has several parts. */
  public @Nullable Object[] returnedObjects() {
    return returnedObjects;
  }

  public FlatLists flatLists() {
    return flatLists;
  }

  /** Lends an array of at least {@code size} entries until {@link #collect}. Loans may nest. */
  public int[] borrow(int size) {
    int[] lent = !bufferIsLent && buffer.length >= size ? buffer : new int[size];
    bufferIsLent = true;
    return lent;
  }

  /** Takes back a borrowed array, and returns a copy of its first {@code count} entries. */
  public int[] collect(int[] lent, int count) {
    if (lent != buffer && (bufferIsLent || lent.length > buffer.length)) {
      buffer = lent;
    }
    bufferIsLent = false;
    return count == 0 ? NONE : Arrays.copyOf(lent, count);
  }

  /** Implements {@code a.intersect(b).size()}. */
  public int intersectionSize(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    if (Intersections.areTiny(aTo - aFrom, bTo - bFrom)) {
      return Intersections.countTiny(a, aFrom, aTo, b, bFrom, bTo);
    }
    if ((aFrom == aTo || bFrom == bTo) && a != null && b != null) {
      return 0;
    }
    return intersections.intersect(a, aFrom, aTo, b, bFrom, bTo, null);
  }

  /** Implements {@code a.intersect(b)}. */
  public int[] intersect(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int[] out = borrow(Math.min(aTo - aFrom, bTo - bFrom) + 1);
    return collect(out, intersections.intersect(a, aFrom, aTo, b, bFrom, bTo, out));
  }

  /** Returns the number of tallies in use, for {@link #release}. */
  public int mark() {
    return countersInUse;
  }

  /** Ends the life of the tallies that were made since {@link #mark}. */
  public void release(int mark) {
    countersInUse = mark;
  }

  /**
   * Spares a tally from the last {@link #release}. It comes before any new tally is made, and does
   * nothing for one that is still in use.
   */
  public void keep(@Nullable Counter counter) {
    if (counter != null && counter.position >= countersInUse) {
      place(counters[countersInUse], counter.position);
      place(counter, countersInUse++);
    }
  }

  /** Returns an empty tally: {@code dead} again if the caller has one, and else a further one. */
  public Counter tally(@Nullable Counter dead) {
    Counter counter = dead;
    if (counter == null) {
      if (countersInUse == counters.length) {
        counters = Arrays.copyOf(counters, countersInUse + 1);
        place(new Counter(budget), countersInUse);
      }
      counter = counters[countersInUse++];
    }
    counter.reset(frame.vertexLimit());
    return counter;
  }

  /** Returns the cell for an edge property, by its position in {@link Program#properties()}. */
  public EdgeCell cell(int property) {
    while (property >= cells.length) {
      cells = Arrays.copyOf(cells, cells.length + 1);
      cells[cells.length - 1] = new EdgeCell();
    }
    return cells[property];
  }

  private void place(Counter counter, int position) {
    counters[position] = counter;
    counter.position = position;
  }
}
