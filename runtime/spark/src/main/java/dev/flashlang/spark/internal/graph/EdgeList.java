package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.spark.internal.cluster.Letter;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some edges. The list of a partition has those that touch its range, in the order of their ids; an
 * edge's position there is its <i>slot</i>. An undirected edge has its lower end as the source.
 *
 * @param weights NaN is a gap. Without any, every weight is 1
 */
public record EdgeList(int[] sources, int[] targets, double @Nullable [] weights, Sheet sheet)
    implements Serializable {
  /** Joins lists that have the same columns. There is at least one. */
  static EdgeList concat(List<EdgeList> parts) {
    return new EdgeList(
        (int[]) Lanes.concat(parts.stream().map(EdgeList::sources).toList()),
        (int[]) Lanes.concat(parts.stream().map(EdgeList::targets).toList()),
        parts.get(0).weights == null
            ? null
            : (double[]) Lanes.concat(parts.stream().map(EdgeList::weights).toList()),
        Sheet.concat(parts.stream().map(EdgeList::sheet).toList()));
  }

  public int size() {
    return sources.length;
  }

  /** Returns a weight, or NaN for a gap. */
  public double weight(int slot) {
    return weights == null ? 1 : weights[slot];
  }

  /** Returns the first slot of a sorted list whose source is not below {@code vertex}. */
  public int firstSlot(int vertex) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sources[middle] < vertex) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the edges of a partition's list that belong to it: those whose source does. */
  EdgeList owned(Layout layout, int partition) {
    return select(
        Lanes.range(firstSlot(layout.start(partition)), firstSlot(layout.end(partition))));
  }

  /** Returns some of the edges with their labels, but without their properties. */
  public EdgeList labelled(int[] slots) {
    return new EdgeList(sources, targets, weights, new Sheet(sheet.labels(), Map.of()))
        .select(slots);
  }

  EdgeList select(int[] slots) {
    return new EdgeList(
        (int[]) Lanes.gather(sources, slots, 0),
        (int[]) Lanes.gather(targets, slots, 0),
        weights == null ? null : (double[]) Lanes.gather(weights, slots, 0),
        sheet.select(slots));
  }

  EdgeList reversed() {
    return new EdgeList(targets, sources, weights, sheet);
  }

  /** Returns the edges with each end replaced by its entry in {@code positions}. */
  EdgeList moved(int[] positions) {
    return new EdgeList(
        (int[]) Lanes.gather(positions, sources, 0),
        (int[]) Lanes.gather(positions, targets, 0),
        weights,
        sheet);
  }

  EdgeList lowerEndFirst() {
    int[] lower = new int[size()];
    int[] higher = new int[size()];
    Arrays.setAll(lower, i -> Math.min(sources[i], targets[i]));
    Arrays.setAll(higher, i -> Math.max(sources[i], targets[i]));
    return new EdgeList(lower, higher, weights, sheet);
  }

  /** Returns whether a slot has the ends of the one before it. */
  boolean repeats(int slot) {
    return slot > 0 && sources[slot] == sources[slot - 1] && targets[slot] == targets[slot - 1];
  }

  /** Returns the edges by source, target, weight and present order. */
  EdgeList sorted() {
    return select(EdgeSorter.order(sources, targets, weights));
  }

  /** Merges the parallel edges of a sorted list, and drops labels and properties. */
  EdgeList summed() {
    int[] firsts = Lanes.rowsWhere(size(), slot -> !repeats(slot));
    double[] sums = new double[firsts.length];
    int last = -1;
    for (int slot = 0; slot < size(); slot++) {
      last += repeats(slot) ? 0 : 1;
      sums[last] += weight(slot);
    }
    return new EdgeList(
        (int[]) Lanes.gather(sources, firsts, 0),
        (int[]) Lanes.gather(targets, firsts, 0),
        sums,
        Sheet.EMPTY);
  }

  /** Addresses each edge to the owners of its ends. */
  Iterator<Letter> letters(Layout layout) {
    int[][] split = layout.split(sources, targets);
    return new IndexedIterator<>(split.length, owner -> new Letter(owner, select(split[owner])));
  }
}
