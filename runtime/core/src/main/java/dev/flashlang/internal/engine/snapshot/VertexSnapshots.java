package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.kernel.Slices;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A slice of sorted indexes, seen as snapshots. */
final class VertexSnapshots<P extends Vertex<P>> implements Vertices<P> {
  private final SnapshotFactory<P> factory;
  private final int[] array;
  private final int from;
  private final int to;

  VertexSnapshots(SnapshotFactory<P> factory, int[] array) {
    this(factory, array, 0, array.length);
  }

  VertexSnapshots(SnapshotFactory<P> factory, int[] array, int from, int to) {
    this.factory = factory;
    this.array = array;
    this.from = from;
    this.to = to;
  }

  SnapshotFactory<P> factory() {
    return factory;
  }

  int[] indexes() {
    return size() == array.length ? array : Arrays.copyOfRange(array, from, to);
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public boolean isEmpty() {
    return from == to;
  }

  @Override
  public P get(int index) {
    return factory.vertex(array[from + Objects.checkIndex(index, size())]);
  }

  @Override
  public @Nullable P min() {
    return isEmpty() ? null : get(0);
  }

  @Override
  public @Nullable P max() {
    return isEmpty() ? null : get(size() - 1);
  }

  @Override
  public boolean contains(@Nullable P vertex) {
    return Arrays.binarySearch(array, from, to, factory.indexOf(vertex)) >= 0;
  }

  @Override
  public Vertices<P> where(Predicate<? super P> test) {
    return of(SortedLists.filter(indexes(), index -> test.test(factory.vertex(index))));
  }

  @Override
  public Vertices<P> limit(int count) {
    return new VertexSnapshots<>(factory, array, from, Slices.cut(array, from, to, count));
  }

  @Override
  public Vertices<P> skip(int count) {
    return new VertexSnapshots<>(factory, array, Slices.cut(array, from, to, count), to);
  }

  @Override
  public Vertices<P> distinct() {
    return of(Slices.distinct(array, from, to));
  }

  @Override
  public Vertices<P> intersect(Vertices<P> other) {
    return minus(minus(other));
  }

  @Override
  public Vertices<P> union(Vertices<P> other) {
    int[] others = factory.indexesOf(other);
    return of(Slices.union(array, from, to, others, 0, others.length));
  }

  @Override
  public Vertices<P> minus(Vertices<P> other) {
    int[] others = factory.indexesOf(other);
    return of(Slices.minus(array, from, to, others, 0, others.length));
  }

  @Override
  public Iterator<P> iterator() {
    return new IndexedIterator<>(size(), this::get);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VertexSnapshots<?> list
        && list.factory == factory
        && Arrays.equals(array, from, to, list.array, list.from, list.to);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(indexes());
  }

  /** Returns the keys, as a list prints them. */
  @Override
  public String toString() {
    return Arrays.stream(array, from, to)
        .mapToObj(factory.source().names()::key)
        .toList()
        .toString();
  }

  private Vertices<P> of(int[] indexes) {
    return new VertexSnapshots<>(factory, indexes);
  }
}
