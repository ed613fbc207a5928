package dev.flashlang.internal.engine;

import dev.flashlang.internal.engine.Engine.SortOrder;
import dev.flashlang.kernel.Members;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of an engine's sets, perhaps with an order. Nothing is sorted until somebody asks, and then
 * only as far as it is wanted.
 *
 * @param <S> the engine's form of a set
 * @param <T> the engine's form of a table
 */
public final class Selection<S, T> {
  private final Engine<S, T> engine;
  private final S set;
  private final @Nullable SortOrder<T> order;
  private volatile @Nullable Members members;
  private volatile int @Nullable [] sorted;

  Selection(Engine<S, T> engine, S set, @Nullable SortOrder<T> order) {
    this.engine = engine;
    this.set = set;
    this.order = order;
  }

  public Engine<S, T> engine() {
    return engine;
  }

  public S set() {
    return set;
  }

  public @Nullable SortOrder<T> order() {
    return order;
  }

  Members members() {
    Members known = members;
    if (known == null) {
      known = engine.members(set);
      members = known;
    }
    return known;
  }

  /** Returns the vertices in this order. */
  int[] sequence() {
    if (order == null) {
      return members().toArray();
    }
    int[] known = sorted;
    if (known == null) {
      known = engine.first(set, order, (int) members().size());
      sorted = known;
    }
    return known;
  }

  /** Returns some of these vertices, in the same order. */
  Selection<S, T> narrowedTo(S subset) {
    return subset.equals(set) ? this : new Selection<>(engine, subset, order);
  }

  /** Returns another set of the same run, in the order of its ids. */
  Selection<S, T> unordered(S other) {
    return new Selection<>(engine, other, null);
  }

  Selection<S, T> orderedBy(T keys, List<Boolean> descending) {
    boolean[] flags = new boolean[descending.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = descending.get(i);
    }
    return new Selection<>(engine, set, new SortOrder<>(keys, flags));
  }

  /** Returns the first {@code count} vertices. */
  Selection<S, T> limit(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("the count must not be negative, but is " + count);
    }
    if (count >= members().size()) {
      return this;
    }
    if (order == null) {
      return unordered(engine.prefix(set, (int) count));
    }
    int[] known = sorted;
    S unlisted = known == null ? engine.firstWithoutListing(set, order, (int) count) : null;
    if (unlisted != null) {
      return narrowedTo(unlisted);
    }
    int[] first =
        known == null ? engine.first(set, order, (int) count) : Arrays.copyOf(known, (int) count);
    var limited =
        new Selection<>(engine, engine.vertexSet(IntStream.of(first).sorted().toArray()), order);
    limited.sorted = first;
    return limited;
  }
}
