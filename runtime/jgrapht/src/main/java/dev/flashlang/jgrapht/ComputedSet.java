package dev.flashlang.jgrapht;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A read-only set whose elements are computed from their positions, and so take no memory. */
final class ComputedSet<T> extends AbstractSet<T> {
  private final int size;
  private final IntFunction<T> element;
  private final ToIntFunction<@Nullable Object> position;

  /**
   * Takes a function from positions to elements, and its inverse, which gives -1 for anything that
   * is not in the set.
   */
  ComputedSet(int size, IntFunction<T> element, ToIntFunction<@Nullable Object> position) {
    this.size = size;
    this.element = element;
    this.position = position;
  }

  T get(int index) {
    return element.apply(index);
  }

  int indexOf(@Nullable Object candidate) {
    return position.applyAsInt(candidate);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean contains(@Nullable Object candidate) {
    return indexOf(candidate) >= 0;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }
}
