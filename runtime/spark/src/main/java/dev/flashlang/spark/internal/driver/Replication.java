package dev.flashlang.spark.internal.driver;

import dev.flashlang.kernel.Program;
import dev.flashlang.spark.internal.action.ReplicaActions;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.graph.PartitionedEdges;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.kernel.KernelReference;
import dev.flashlang.spark.internal.replica.Publication;
import dev.flashlang.spark.internal.replica.Replica;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Knows what the executors' replicas lack. A replica is published when a kernel is about to read
 * it: whole the first time, and from then on only where it has changed.
 */
final class Replication {
  private final Pipeline pipeline;
  private final PartitionedEdges topology;
  private final Set<Replica> readOnOthers;
  private final Map<Replica, List<Publication>> histories = new HashMap<>();

  /** The replicas that may be out of date. */
  private final Set<Replica> stale = new LinkedHashSet<>();

  /** Those of them whose changes have not yet been offered to the driver by {@link #flush}. */
  private final Set<Replica> fresh = new LinkedHashSet<>();

  private long publications;

  Replication(Pipeline pipeline, PartitionedEdges topology, Program program) {
    readOnOthers = KernelReference.replicasOfAll(program);
    this.pipeline = pipeline;
    this.topology = topology;
  }

  /** Notes that an action writes a property. */
  void wrote(int property) {
    var replica = new Replica(Replica.Kind.PROPERTY, property);
    if (readOnOthers.contains(replica)) {
      stale.add(replica);
      fresh.add(replica);
    }
  }

  /** Forgets all publications, so that each replica is published whole when next needed. */
  void reset() {
    histories.clear();
    stale.clear();
    fresh.clear();
  }

  /**
   * Lets the open superstep read up-to-date replicas.
   *
   * @param mustExchange whether to exchange even if none is out of date, for other records
   */
  void update(List<Replica> replicas, boolean mustExchange) {
    List<Replica> due =
        replicas.stream()
            .distinct()
            .filter(replica -> stale.contains(replica) || !histories.containsKey(replica))
            .toList();
    int firstBucket = topology.ranges().partitions();
    for (int i = 0; i < due.size(); i++) {
      Replica replica = due.get(i);
      if (replica.kind() == Replica.Kind.DEGREES) {
        pipeline.inputs().addRows(topology, new PortableSegment.Kind(replica.direction(), false));
      }
      pipeline.add(
          ReplicaActions.publish(replica, !histories.containsKey(replica), firstBucket + i));
    }
    if (mustExchange || !due.isEmpty()) {
      Exchange exchange = pipeline.exchange(due.size());
      for (int i = 0; i < due.size(); i++) {
        record(due.get(i), new Publication(++publications, exchange, firstBucket + i, null));
      }
    }
    show(replicas);
  }

  /** Lets the open superstep read replicas as they were last published. */
  void show(List<Replica> replicas) {
    replicas.forEach(replica -> pipeline.inputs().addReplica(replica, histories.get(replica)));
  }

  /** Flushes the pipeline, and takes small changes of the replicas along with the reports. */
  void flush() {
    var offers = new LinkedHashMap<Replica, Reply>();
    for (Replica replica : fresh) {
      Reply reply = pipeline.expect();
      pipeline.add(
          ReplicaActions.offer(replica.index(), !histories.containsKey(replica), reply.ticket));
      offers.put(replica, reply);
    }
    fresh.clear();
    pipeline.flush();
    offers.forEach((replica, reply) -> take(replica, reply.parts(Object.class)));
  }

  private void take(Replica replica, List<Object> offers) {
    if (offers.contains(ReplicaActions.Declined.TOO_LARGE)) {
      return;
    }
    List<byte[]> patches =
        offers.stream().filter(byte[].class::isInstance).map(byte[].class::cast).toList();
    if (!patches.isEmpty()) {
      PartitionWork<byte[]> small = pipeline.carry(patches.toArray(byte[][]::new));
      record(replica, new Publication(++publications, null, 0, small));
    }
    stale.remove(replica);
    pipeline.add(ReplicaActions.acknowledge(replica.index()));
  }

  private void record(Replica replica, Publication publication) {
    histories.computeIfAbsent(replica, unused -> new ArrayList<>()).add(publication);
    stale.remove(replica);
    fresh.remove(replica);
  }
}
