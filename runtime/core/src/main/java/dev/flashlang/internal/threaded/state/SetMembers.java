package dev.flashlang.internal.threaded.state;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.state.NamedMembers;
import org.jspecify.annotations.Nullable;

/** Answers look-ups in a set, for operators and for the driver. */
public final class SetMembers extends NamedMembers {
  private final RunState state;
  private final IndexSet set;

  /**
   * How many more look-ups may search a sparse set before a bitmap is worth making. Workers race on
   * it, which does no harm.
   */
  private int searchesLeft;

  private volatile long @Nullable [] bits;

  /** Wraps a set of the run's vertices. */
  public SetMembers(RunState state, IndexSet set) {
    super(state.names());
    this.state = state;
    this.set = set;
    searchesLeft = set.size() > IndexSet.sparseSize(state.vertexLimit()) ? 0 : searchBudget();
  }

  @Override
  public long size() {
    return set.size();
  }

  @Override
  public boolean contains(int vertex) {
    long[] words = bits;
    if (words == null) {
      return search(vertex);
    }
    int word = vertex >>> 6;
    return word < words.length && (words[word] & 1L << vertex) != 0;
  }

  @Override
  public int[] toArray() {
    return set.toArray();
  }

  private int searchBudget() {
    return state.vertexLimit() / 1024;
  }

  private boolean search(int vertex) {
    if (!set.isRange() && searchesLeft-- <= 0) {
      bits = set.toBits(state.vertexLimit());
    }
    return set.contains(vertex);
  }
}
