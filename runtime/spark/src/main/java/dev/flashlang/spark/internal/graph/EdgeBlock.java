package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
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
public record EdgeBlock(
    int[] sources, int[] targets, double @Nullable [] weights, StaticTable statics)
    implements Serializable {
  /** Joins lists that have the same columns. There is at least one. */
  static EdgeBlock concat(List<EdgeBlock> parts) {
    return new EdgeBlock(
        (int[]) ArrayOps.concat(parts.stream().map(EdgeBlock::sources).toList()),
        (int[]) ArrayOps.concat(parts.stream().map(EdgeBlock::targets).toList()),
        parts.get(0).weights == null
            ? null
            : (double[]) ArrayOps.concat(parts.stream().map(EdgeBlock::weights).toList()),
        TableSchema.of(parts.get(0).statics)
            .join(
                parts.stream().map(EdgeBlock::statics).toList(),
                parts.stream().mapToInt(EdgeBlock::size).sum(),
                row -> row));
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
    return SortedLists.lowerBound(sources, vertex);
  }

  /** Returns the edges of a partition's list that belong to it: those whose source does. */
  EdgeBlock owned(VertexRanges ranges, int partition) {
    return select(
        ArrayOps.range(firstSlot(ranges.start(partition)), firstSlot(ranges.end(partition))));
  }

  /** Returns some of the edges with their labels, but without their properties. */
  public EdgeBlock labelled(int[] slots) {
    return select(slots, TableSchema.extract(new StaticTable(statics.labels(), Map.of()), slots));
  }

  EdgeBlock select(int[] slots) {
    return select(slots, statics.select(slots));
  }

  private EdgeBlock select(int[] slots, StaticTable selected) {
    return new EdgeBlock(
        (int[]) ArrayOps.gather(sources, slots, 0),
        (int[]) ArrayOps.gather(targets, slots, 0),
        weights == null ? null : (double[]) ArrayOps.gather(weights, slots, 0),
        selected);
  }

  EdgeBlock reversed() {
    return new EdgeBlock(targets, sources, weights, statics);
  }

  /** Returns the edges with each end replaced by its entry in {@code positions}. */
  EdgeBlock moved(int[] positions) {
    return new EdgeBlock(
        (int[]) ArrayOps.gather(positions, sources, 0),
        (int[]) ArrayOps.gather(positions, targets, 0),
        weights,
        statics);
  }

  EdgeBlock lowerEndFirst() {
    int[] lower = new int[size()];
    int[] higher = new int[size()];
    Arrays.setAll(lower, i -> Math.min(sources[i], targets[i]));
    Arrays.setAll(higher, i -> Math.max(sources[i], targets[i]));
    return new EdgeBlock(lower, higher, weights, statics);
  }

  /** Returns whether a slot has the ends of the one before it. */
  boolean repeats(int slot) {
    return slot > 0 && sources[slot] == sources[slot - 1] && targets[slot] == targets[slot - 1];
  }

  /** Returns the edges by source, target, weight and present order. */
  EdgeBlock sorted() {
    return select(EdgeSorter.order(sources, targets, weights));
  }

  /** Merges the parallel edges of a sorted list, and drops labels and properties. */
  EdgeBlock summed() {
    int[] firsts = ArrayOps.rowsWhere(size(), slot -> !repeats(slot));
    double[] sums = new double[firsts.length];
    int last = -1;
    for (int slot = 0; slot < size(); slot++) {
      last += repeats(slot) ? 0 : 1;
      sums[last] += weight(slot);
    }
    return new EdgeBlock(
        (int[]) ArrayOps.gather(sources, firsts, 0),
        (int[]) ArrayOps.gather(targets, firsts, 0),
        sums,
        StaticTable.EMPTY);
  }

  /** Addresses each edge to the owners of its ends. */
  Iterator<ShuffleRecord> records(VertexRanges ranges) {
    int[][] split = ranges.split(sources, targets);
    return new IndexedIterator<>(
        split.length,
        owner ->
            new ShuffleRecord(
                owner, select(split[owner], TableSchema.extract(statics, split[owner]))));
  }
}
