package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.TaskInput;
import dev.flashlang.spark.internal.graph.EdgeBlock;
import dev.flashlang.spark.internal.graph.PartitionedEdges;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Publication;
import dev.flashlang.spark.internal.replica.Replica;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a superstep reads beside the last state. The driver fills it in while it gathers the
 * actions.
 */
public final class SuperstepInputs implements Serializable {
  final Map<PortableSegment.Kind, Partitioned<PortableSegment>> rows = new HashMap<>();
  final Map<Replica, List<Publication>> replicas = new HashMap<>();
  @Nullable Partitioned<EdgeBlock> edges;
  @Nullable Partitioned<long[]> edgeIds;
  @Nullable Partitioned<StaticTable> vertexStatics;
  @Nullable Exchange messages;

  /** Adds the rows of a direction, and with slots also the edges and their ids. */
  public void addRows(PartitionedEdges topology, PortableSegment.Kind kind) {
    rows.put(kind, topology.rows(kind));
    if (kind.withSlots()) {
      addEdgeIds(topology);
    }
  }

  public void addEdges(PartitionedEdges topology) {
    edges = topology.edges();
  }

  /** Adds the edges and their ids. */
  public void addEdgeIds(PartitionedEdges topology) {
    addEdges(topology);
    edgeIds = topology.ids();
  }

  public void addVertexStatics(@Nullable Partitioned<StaticTable> tables) {
    vertexStatics = tables;
  }

  public void addReplica(Replica replica, List<Publication> history) {
    replicas.put(replica, List.copyOf(history));
  }

  public void addMessages(Exchange exchange) {
    messages = exchange;
  }

  /**
   * Returns everything that Spark must know of, with the largest first since tasks go where that
   * lies. The edges always count, so that a partition's state stays beside them.
   */
  public List<TaskInput> sources(
      PartitionedEdges topology, @Nullable Partitioned<PartitionState> previous) {
    Set<TaskInput> sources = new LinkedHashSet<>(rows.values());
    sources.add(topology.edges());
    Stream.of(previous, edgeIds, vertexStatics, messages)
        .filter(Objects::nonNull)
        .forEach(sources::add);
    replicas.values().stream()
        .flatMap(List::stream)
        .map(Publication::exchange)
        .filter(Objects::nonNull)
        .forEach(sources::add);
    return List.copyOf(sources);
  }
}
