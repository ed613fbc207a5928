package dev.flashlang.spark.internal.task;

import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.TaskInput;
import dev.flashlang.spark.internal.graph.EdgeList;
import dev.flashlang.spark.internal.graph.Neighbours;
import dev.flashlang.spark.internal.graph.Sheet;
import dev.flashlang.spark.internal.graph.Topology;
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

/** What a step reads beside the last shard. The driver fills it in while it gathers the actions. */
public final class SuperstepInputs implements Serializable {
  final Map<Neighbours.Kind, Partitioned<Neighbours>> rows = new HashMap<>();
  final Map<Replica, List<Publication>> replicas = new HashMap<>();
  @Nullable Partitioned<EdgeList> edges;
  @Nullable Partitioned<long[]> edgeIds;
  @Nullable Partitioned<Sheet> sheets;
  @Nullable Exchange messages;

  /** Adds the rows of a direction, and with slots also the edges and their ids. */
  public void addRows(Topology topology, Neighbours.Kind kind) {
    rows.put(kind, topology.rows(kind));
    if (kind.withSlots()) {
      addEdgeIds(topology);
    }
  }

  public void addEdges(Topology topology) {
    edges = topology.edges();
  }

  /** Adds the edges and their ids. */
  public void addEdgeIds(Topology topology) {
    addEdges(topology);
    edgeIds = topology.ids();
  }

  public void addSheets(@Nullable Partitioned<Sheet> vertexSheets) {
    sheets = vertexSheets;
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
      Topology topology, @Nullable Partitioned<PartitionState> previous) {
    Set<TaskInput> sources = new LinkedHashSet<>(rows.values());
    sources.add(topology.edges());
    Stream.of(previous, edgeIds, sheets, messages).filter(Objects::nonNull).forEach(sources::add);
    replicas.values().stream()
        .flatMap(List::stream)
        .map(Publication::exchange)
        .filter(Objects::nonNull)
        .forEach(sources::add);
    return List.copyOf(sources);
  }
}
