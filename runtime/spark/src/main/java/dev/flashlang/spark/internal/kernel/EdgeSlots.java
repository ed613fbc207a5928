package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.spark.internal.graph.EdgeBlock;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The edges that a kernel can name: the slots of the partition's list, and after them the other
 * edges of borrowed rows. An edge has one slot, however it is reached.
 */
public final class EdgeSlots {
  private final Task task;
  private final EdgeBlock edges;
  private final long[] ids;
  private final List<Guest> guests = new ArrayList<>();
  private final Map<Long, int[]> slotsOfLoans = new HashMap<>();

  /** An entry of a borrowed row. */
  private record Guest(PortableSegment row, Loan.Details details, int position) {}

  EdgeSlots(Task task, Collection<Loan> loans) {
    this.task = task;
    edges = task.edges();
    ids = task.edgeIds();
    var slotsOfGuests = new HashMap<Long, Integer>();
    for (Loan loan : loans) {
      if (loan.details() != null) {
        slotsOfLoans.put(loan.key(), admit(loan.row(), loan.details(), slotsOfGuests));
      }
    }
  }

  /** Returns the edge properties that a kernel reads. */
  static List<Integer> propertiesOf(Task task, Kernel kernel) {
    return Stream.concat(kernel.readsOwn().stream(), kernel.readsOther().stream())
        .filter(task::isOnEdges)
        .distinct()
        .toList();
  }

  /** Returns those of the slots whose edges belong to the partition. */
  public static int[] owned(Task task, int[] slots) {
    int[] sources = task.edges().sources();
    return SortedLists.filter(slots, slot -> task.owns(sources[slot]));
  }

  int count() {
    return ids.length + guests.size();
  }

  int[] slotsOf(Loan loan) {
    return slotsOfLoans.get(loan.key());
  }

  long id(int slot) {
    return slot < ids.length ? ids[slot] : guest(slot).details.ids()[guest(slot).position];
  }

  String label(int slot) {
    return slot < ids.length
        ? edges.statics().label(slot)
        : guest(slot).details.labels()[guest(slot).position];
  }

  int oneEnd(int slot) {
    return slot < ids.length ? edges.sources()[slot] : guest(slot).row.first();
  }

  int otherEnd(int slot) {
    return slot < ids.length
        ? edges.targets()[slot]
        : guest(slot).row.targets()[guest(slot).position];
  }

  /** Returns an edge property for all these slots. */
  Object column(int property) {
    if (guests.isEmpty()) {
      return task.columns[property];
    }
    Object column = ArrayOps.slice(task.columns[property], 0, count());
    for (int slot = ids.length; slot < count(); slot++) {
      Guest guest = guest(slot);
      System.arraycopy(guest.details.values().get(property), guest.position, column, slot, 1);
    }
    return column;
  }

  private Guest guest(int slot) {
    return guests.get(slot - ids.length);
  }

  private int[] admit(PortableSegment row, Loan.Details details, Map<Long, Integer> slotsOfGuests) {
    int[] slots = new int[details.ids().length];
    for (int position = 0; position < slots.length; position++) {
      long id = details.ids()[position];
      int slot = Arrays.binarySearch(ids, id);
      if (slot < 0) {
        slot = slotsOfGuests.computeIfAbsent(id, unused -> count());
        if (slot == count()) {
          guests.add(new Guest(row, details, position));
        }
      }
      slots[position] = slot;
    }
    return slots;
  }
}
