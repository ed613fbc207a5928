package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.NamedMembers;
import dev.flashlang.spark.internal.action.FetchActions;
import dev.flashlang.spark.internal.kernel.CapturedValues;
import java.util.Arrays;

/** A set as the driver sees it. It fetches the members, at four bytes each, only if it must. */
final class FetchedMembers extends NamedMembers {
  private final ClusterRun run;
  private final Handle set;

  FetchedMembers(ClusterRun run, Handle set) {
    super(run.names());
    this.run = run;
    this.set = set;
  }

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
    return run.locked(
        () -> {
          if (set.members == null) {
            set.members = set.id == CapturedValues.ALL ? ArrayOps.range(0, (int) size()) : fetch();
          }
          return set.members;
        });
  }

  private int[] fetch() {
    return (int[])
        ArrayOps.concat(run.ask(null, ticket -> FetchActions.members(ticket, set.id), int[].class));
  }
}
