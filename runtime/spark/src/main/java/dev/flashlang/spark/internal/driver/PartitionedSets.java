package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.Engine.SortOrder;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.engine.state.NamedMembers;
import dev.flashlang.kernel.Members;
import dev.flashlang.spark.internal.action.FetchActions;
import dev.flashlang.spark.internal.action.RankActions;
import dev.flashlang.spark.internal.action.SetActions;
import dev.flashlang.spark.internal.graph.Layout;
import dev.flashlang.spark.internal.kernel.CapturedValues;
import dev.flashlang.spark.internal.task.Action;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The sets of one run, whose members lie with their partitions. What cannot fail, such as a union,
 * waits for the next job. The driver learns the members, at four bytes each, only to iterate or to
 * look one up.
 */
final class PartitionedSets {
  private final ClusterRun run;
  private final Pipeline pipeline;

  /** The first vertices of an order, and the table of their ranks. */
  record Ranked(Handle winners, Handle ranks) {}

  PartitionedSets(ClusterRun run) {
    this.run = run;
    pipeline = run.pipeline;
  }

  /** Returns the first set of the run, whose handle is {@link CapturedValues#ALL}. */
  Handle all() {
    Layout layout = run.layout();
    return make(id -> SetActions.range(id, 0, layout.limit()), layout::size);
  }

  /** Returns the set of some ascending vertices. */
  Handle of(int[] members) {
    Handle set =
        make(
            id -> SetActions.set(id, members),
            partition -> run.layout().owned(members, partition).length);
    set.members = members;
    return set;
  }

  Handle ofEdges(long[] ids) {
    return run.submit(
        () -> {
          pipeline.inputs().addEdgeIds(run.graph.topology());
          Handle set = make(id -> SetActions.edgeSet(id, ids), null);
          pipeline.flush();
          return set;
        });
  }

  Handle combine(Handle left, SetAlgebra operation, Handle right) {
    return make(id -> SetActions.combine(id, left.id, operation, right.id), null);
  }

  /** Returns the lowest members of a set whose size is known. */
  Handle prefix(Handle set, int count) {
    List<Integer> sizes = run.locked(() -> set.sizes.parts(Integer.class));
    int[] counts = new int[sizes.size()];
    int left = count;
    for (int partition = 0; partition < counts.length; partition++) {
      counts[partition] = Math.min(left, sizes.get(partition));
      left -= counts[partition];
    }
    return make(id -> SetActions.prefix(id, set.id, counts), partition -> counts[partition]);
  }

  /** Has the partitions find the first {@code count} vertices of an order, and keep them. */
  Ranked rank(Handle set, SortOrder<Handle> order, int count) {
    return run.submit(
        () -> {
          var actions = new RankActions(set.id, order.keys().id, order.descending(), count);
          var ranked = new Ranked(pipeline.allocate(), pipeline.allocate());
          pipeline.add(actions.nominate());
          pipeline.exchange(0);
          pipeline.add(actions.rank());
          pipeline.exchange(0);
          pipeline.add(RankActions.keep(ranked.winners.id, ranked.ranks.id));
          pipeline.flush();
          return ranked;
        });
  }

  /** Returns a view that fetches what it is asked for. */
  Members members(Handle set) {
    return new NamedMembers(run.names()) {
      @Override
      public long size() {
        return run.locked(
            () -> {
              if (!set.sizes.isComplete()) {
                run.flush();
              }
              return set.size();
            });
      }

      @Override
      public boolean contains(int vertex) {
        return vertex >= 0
            && (set.id == CapturedValues.ALL
                ? vertex < run.names().graphVertices()
                : Arrays.binarySearch(toArray(), vertex) >= 0);
      }

      @Override
      public int[] toArray() {
        return run.locked(() -> list(set));
      }
    };
  }

  private int[] list(Handle set) {
    if (set.members == null) {
      set.members =
          set.id == CapturedValues.ALL
              ? ArrayOps.range(0, run.names().graphVertices())
              : (int[])
                  ArrayOps.concat(
                      run.ask(null, ticket -> FetchActions.members(ticket, set.id), int[].class));
    }
    return set.members;
  }

  /** Queues the action that makes a set, whose size in each partition may be known already. */
  private Handle make(IntFunction<Action> action, @Nullable IntUnaryOperator sizes) {
    return run.locked(
        () -> {
          Handle set = pipeline.allocate();
          for (int i = 0; sizes != null && i < run.layout().partitions(); i++) {
            set.sizes.accept(i, sizes.applyAsInt(i));
          }
          pipeline.add(action.apply(set.id));
          return set;
        });
  }
}
