package dev.flashlang.internal.storage.container;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first needed. A failure leaves it to the next call. */
public final class Lazy<T> {
  private volatile @Nullable T value;

  public T get(Supplier<T> compute) {
    T known = value;
    return known != null ? known : computeOnce(compute);
  }

  /** Returns the value if it exists already. */
  public @Nullable T peek() {
    return value;
  }

  /** Supplies the value of an object that no other thread has seen yet. */
  public void preset(T known) {
    value = known;
  }

  private synchronized T computeOnce(Supplier<T> compute) {
    T known = value;
    if (known == null) {
      known = compute.get();
      value = known;
    }
    return known;
  }
}
