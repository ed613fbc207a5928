package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.Lazy;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.storage.heap.HeapEstimates;
import dev.flashlang.internal.storage.segment.SegmentArrays;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The edges of a graph with their properties, and all that is derived from them on demand.
 *
 * <p>An edge's id is its rank among the outgoing entries; in an undirected graph, among those whose
 * target is not below their vertex.
 */
final class StoredEdges {
  final boolean directed;
  final Csr out;
  final StaticTable properties;
  final long edgeCount;

  private final Lazy<Long> loops = new Lazy<>();
  private final Lazy<Boolean> weightGaps = new Lazy<>();
  private final Lazy<int[]> firstEdges = new Lazy<>();
  private final Lazy<Csr> in = new Lazy<>();
  private final Lazy<Csr> both = new Lazy<>();
  private final Lazy<Csr> outWithIds = new Lazy<>();
  private final Lazy<Csr> inWithIds = new Lazy<>();
  private final Lazy<Csr> bothWithIds = new Lazy<>();
  private final Lazy<StoredEdges> undirected = new Lazy<>();
  private final Lazy<StoredEdges> reversed = new Lazy<>();
  private final Lazy<StoredEdges> simple = new Lazy<>();

  StoredEdges(boolean directed, Csr out, StaticTable properties) {
    this.directed = directed;
    this.out = out;
    this.properties = properties;
    edgeCount = directed ? out.entryCount() : (out.entryCount() + loopCount()) / 2;
  }

  /** Wraps rows whose edges the caller has counted. */
  StoredEdges(boolean directed, long edgeCount, Csr out, StaticTable properties) {
    this.directed = directed;
    this.edgeCount = edgeCount;
    this.out = out;
    this.properties = properties;
  }

  /**
   * Returns the edges of {@code rows} with their properties.
   *
   * @param rows if there are properties, its array of edge ids holds each edge's row in them
   */
  static StoredEdges derive(boolean directed, Csr rows, StaticTable properties) {
    if (properties.isEmpty()) {
      return new StoredEdges(directed, rows.withoutEdgeIds(), properties);
    }
    int[] first = new StoredEdges(directed, rows, StaticTable.EMPTY).firstEdges();
    int[] origins = new int[first[rows.vertexCount()]];
    rows.forEachRange(
        (segment, from, to) -> {
          int[] edgeIds = Objects.requireNonNull(segment.edgeIds());
          for (int v = from; v < to; v++) {
            int count = first[v + 1] - first[v];
            System.arraycopy(edgeIds, segment.end(v) - count, origins, first[v], count);
          }
        });
    return new StoredEdges(directed, rows.withoutEdgeIds(), properties.select(origins));
  }

  long loopCount() {
    return loops.get(() -> CsrTransforms.countLoops(out));
  }

  boolean hasWeightGaps() {
    return out.weightType() != WeightType.NONE
        && weightGaps.get(() -> CsrTransforms.anyWeight(out, Double::isNaN));
  }

  Csr adjacency(Direction direction, boolean withIds) {
    if (!directed || direction == Direction.OUT) {
      return withIds ? outWithIds.get(() -> guarded(1, this::numberOut)) : out;
    }
    boolean incoming = direction == Direction.IN;
    Lazy<Csr> plain = incoming ? in : both;
    Lazy<Csr> numbered = incoming ? inWithIds : bothWithIds;
    Csr known = numbered.peek();
    if (known != null) {
      return known;
    }
    return (withIds ? numbered : plain)
        .get(
            () -> {
              Csr built = guarded(incoming ? 1 : 3, () -> build(incoming, withIds));
              Csr twin = plain.peek();
              return twin == null ? built : twin.withEdgeIdsOf(built);
            });
  }

  boolean hasAdjacency(Direction direction) {
    if (!directed || direction == Direction.OUT) {
      return true;
    }
    return direction == Direction.IN
        ? in.peek() != null || inWithIds.peek() != null
        : both.peek() != null || bothWithIds.peek() != null;
  }

  int edgeIdCount() {
    return checkEdgeIds(edgeCount);
  }

  /** Returns a number of edges, unless there are too many to give each an id. */
  static int checkEdgeIds(long edgeCount) {
    if (edgeCount > SegmentSize.MAX_ARRAY) {
      throw GraphTooLargeException.pastLimit("edges with ids or properties", SegmentSize.MAX_ARRAY);
    }
    return (int) edgeCount;
  }

  int source(int edge) {
    int[] first = firstEdges();
    Objects.checkIndex(edge, first[out.vertexCount()]);
    int low = 0;
    int high = out.vertexCount() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (first[middle + 1] <= edge) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns where an edge lies in the segment of its source. */
  int position(int source, int edge) {
    return out.segment(source).end(source) - (firstEdges()[source + 1] - edge);
  }

  StoredEdges undirected() {
    if (!directed) {
      return this;
    }
    return undirected.get(() -> guarded(2, () -> sorted(edgeSource(), false, out.weightType())));
  }

  StoredEdges reversed() {
    if (!directed) {
      return this;
    }
    return reversed.get(
        () -> {
          StoredEdges result =
              derive(true, adjacency(Direction.IN, !properties.isEmpty()), properties);
          result.in.preset(out);
          result.reversed.preset(this);
          return result;
        });
  }

  StoredEdges simple() {
    return simple.get(
        () -> {
          Csr rows = rowsWithOrigins();
          Csr kept = guarded(1, () -> CsrTransforms.simple(rows));
          if (kept == rows) {
            return this;
          }
          StoredEdges result = derive(directed, kept, properties);
          result.simple.preset(result);
          return result;
        });
  }

  /** Returns the edges among some vertices, as {@link CsrTransforms#select} names them. */
  StoredEdges select(int[] kept, int[] position) {
    Csr rows = rowsWithOrigins();
    return derive(
        directed, guarded(1, () -> CsrTransforms.select(rows, kept, position)), properties);
  }

  /** Returns the summed edges after each vertex has moved to one of {@code count} positions. */
  StoredEdges contract(int[] position, int count) {
    EdgeSource moved =
        (slice, slices, consumer) ->
            edgeSource()
                .read(
                    slice,
                    slices,
                    batch -> {
                      for (int i = 0; i < batch.size; i++) {
                        batch.sources[i] = position[batch.sources[i]];
                        batch.targets[i] = position[batch.targets[i]];
                      }
                      consumer.accept(batch);
                    });
    var sorter =
        new CsrSorter(moved, count, edgeCount, CsrSorter.Ends.of(directed), sideArrays(false));
    return new StoredEdges(
        directed, guarded(2, () -> CsrTransforms.sumParallel(sorter.sort())), StaticTable.EMPTY);
  }

  StoredEdges withDefaultWeight(double weight) {
    if (!hasWeightGaps()) {
      return this;
    }
    EdgeSource filled =
        (slice, slices, consumer) -> {
          var copy = new EdgeBatch(0);
          edgeSource()
              .read(
                  slice,
                  slices,
                  batch -> {
                    copy.size = 0;
                    for (int i = 0; i < batch.size; i++) {
                      double given = batch.weight(i);
                      copy.add(
                          batch.sources[i], batch.targets[i], Double.isNaN(given) ? weight : given);
                    }
                    consumer.accept(copy);
                  });
        };
    WeightType type = out.weightType().widen(WeightType.of(weight));
    return guarded(1, () -> sorted(filled, directed, type));
  }

  /** Returns the bytes of the edges, in the directions built so far, and of their properties. */
  long memoryBytes() {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    long bytes = properties.memoryBytes() + HeapEstimates.ofArray(firstEdges.peek());
    Stream<Csr> derived =
        Stream.of(in, both, outWithIds, inWithIds, bothWithIds)
            .flatMap(lazy -> Stream.ofNullable(lazy.peek()));
    for (Csr csr : Stream.concat(Stream.of(out), derived).toList()) {
      for (Segment segment : csr.segments()) {
        for (Object array : HeapEstimates.arraysOf(segment)) {
          bytes += seen.add(array) ? HeapEstimates.ofArray(array) : 0;
        }
      }
    }
    return bytes;
  }

  private Csr build(boolean incoming, boolean withIds) {
    if (incoming) {
      return new CsrSorter(
              edgeSource(),
              out.vertexCount(),
              edgeCount,
              CsrSorter.Ends.TARGET,
              sideArrays(withIds))
          .distribute();
    }
    return CsrTransforms.merge(
        adjacency(Direction.OUT, withIds), adjacency(Direction.IN, withIds), withIds);
  }

  private Csr numberOut() {
    Csr.SideArrays sideArrays = sideArrays(true);
    if (!directed) {
      return out.withEdgeIdsOf(
          new CsrSorter(
                  edgeSource(), out.vertexCount(), edgeCount, CsrSorter.Ends.EITHER, sideArrays)
              .distribute());
    }
    Csr numbered =
        out.map(segment -> SegmentArrays.withEdgeIds(segment, new int[segment.targets().length]));
    numbered.forEachRange(
        (segment, from, to) -> {
          int[] edgeIds = Objects.requireNonNull(segment.edgeIds());
          int base = (int) out.entriesBefore(segment.first());
          for (int i = segment.start(from); i < segment.start(to); i++) {
            edgeIds[i] = base + i;
          }
        });
    return numbered;
  }

  /** Returns the id of each vertex's first edge, then the number of edges. */
  private int[] firstEdges() {
    return firstEdges.get(
        () -> {
          int count = out.vertexCount();
          int[] first = new int[count + 1];
          first[count] = edgeIdCount();
          out.forEachRange(
              (segment, from, to) -> {
                for (int v = from; v < to; v++) {
                  int start = directed ? segment.start(v) : Csr.lowerBound(segment, v, v);
                  first[v] = segment.end(v) - start;
                }
              });
          for (int v = count - 1; v >= 0; v--) {
            first[v] = first[v + 1] - first[v];
          }
          return first;
        });
  }

  /** Sorts a changed sequence of these edges, which keep their properties. */
  private StoredEdges sorted(EdgeSource changed, boolean direct, WeightType weights) {
    var sideArrays = new Csr.SideArrays(weights, !properties.isEmpty(), false);
    var sorter =
        new CsrSorter(changed, out.vertexCount(), edgeCount, CsrSorter.Ends.of(direct), sideArrays);
    return derive(direct, sorter.sort(), properties);
  }

  private Csr rowsWithOrigins() {
    return adjacency(Direction.OUT, !properties.isEmpty());
  }

  private EdgeSource edgeSource() {
    return EdgeSource.of(out, directed);
  }

  private Csr.SideArrays sideArrays(boolean withIds) {
    if (withIds) {
      checkEdgeIds(edgeCount);
    }
    return new Csr.SideArrays(out.weightType(), withIds, false);
  }

  /** Runs work that makes about as many new entries as {@code copies} of the outgoing ones. */
  private <T> T guarded(int copies, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      long copy = out.sideArrays().bytes(out.entryCount()) + 16L * out.vertexCount();
      GraphTooLargeException explained =
          GraphTooLargeException.needsHeap(edgeCount, memoryBytes() + copies * copy);
      explained.initCause(e);
      throw explained;
    }
  }
}
