package dev.flashlang.internal.engine;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.engine.snapshot.SnapshotSource;
import dev.flashlang.kernel.Members;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an engine supplies for one run: how to run stages, combine sets, list members, fetch columns
 * and store a table. It checks no argument, and knows no rule of the language.
 *
 * @param <S> its form of a set of vertices or edges
 * @param <T> its form of a {@link ValueTable}
 */
public interface Engine<S, T> extends SnapshotSource {
  /** Reads properties that an engine has at hand, boxed as {@link ValueTypes#get} does. */
  @FunctionalInterface
  interface PropertyReader {
    @Nullable Object get(int property, int index);
  }

  /**
   * Some edges, by ascending id.
   *
   * @param weights with NaN for a gap
   * @param properties indexed by position in the page
   */
  @SuppressWarnings("ArrayRecordComponent") // pages are never compared
  record EdgePage(
      long[] ids, int[] sources, int[] targets, double[] weights, PropertyReader properties) {}

  /**
   * The keys by which a set is ordered.
   *
   * @param descending for each key, whether the greatest comes first
   */
  @SuppressWarnings("ArrayRecordComponent") // orders are never compared
  record SortOrder<T>(T keys, boolean[] descending) {}

  /** Returns the set of all the graph's vertices. */
  S all();

  /** Calls {@code work} with what runs the stages of a chain. No other chain is running. */
  <R extends @Nullable Object> R runChain(
      int chain,
      @Nullable Object[] captured,
      DriverObjects<S> objects,
      Function<StageExecutor<S, T>, R> work);

  Members members(S set);

  /** Returns whether the set is empty, as far as that is known without running anything. */
  boolean isKnownEmpty(S set);

  /** Returns the set of some ascending vertices. */
  S vertexSet(int[] vertices);

  /** Returns the set of the edges whose ids are set in {@code ids}. */
  S edgeSet(BitSet ids);

  S combine(S left, SetAlgebra operation, S right);

  /** Returns the lowest {@code count} members, which are fewer than all. */
  S prefix(S set, int count);

  /** Returns the first {@code count} members in an order. The set has that many. */
  int[] first(S set, SortOrder<T> order, int count);

  /** Returns the set of the {@link #first} members, or {@code null} if listing them is cheaper. */
  default @Nullable S firstWithoutListing(S set, SortOrder<T> order, int count) {
    return null;
  }

  T store(ValueTable table);

  /** Returns the rows of at least {@code vertices}, or with {@code null} all rows. */
  ValueTable fetch(T table, int @Nullable [] vertices);

  /** Fetches some properties of a page of vertices. The reader is indexed by vertex. */
  PropertyReader fetch(int[] properties, int[] vertices);

  /** Returns the edges of a set. A page is fetched when it is reached. */
  Stream<EdgePage> edges(S set, boolean forSnapshots);

  /** Refuses to take snapshots of {@code count} vertices, if that is too many for the driver. */
  default void checkSnapshotLimit(long count) {}

  /** Announces a page of vertices whose snapshots are about to be taken. */
  default void prefetch(int[] vertices) {}
}
