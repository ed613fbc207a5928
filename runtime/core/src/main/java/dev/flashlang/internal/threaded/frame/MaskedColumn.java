package dev.flashlang.internal.threaded.frame;

import dev.flashlang.kernel.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a column in which the vertices outside the frontier hold a value that never wins: see
 * {@link Frame#offers}. It is made once for each gather, on whichever worker asks first.
 */
final class MaskedColumn {
  private int[] offers = new int[0];
  private boolean usable;
  private volatile boolean made;

  /** Starts a gather. */
  void forget() {
    made = false;
  }

  /** Returns the offers of the vertices below {@code vertices}. */
  int @Nullable [] of(int[] column, long @Nullable [] frontier, int vertices, int flip) {
    if (!made) {
      make(column, frontier, vertices, flip);
    }
    return usable ? offers : null;
  }

  private synchronized void make(int[] column, long @Nullable [] frontier, int vertices, int flip) {
    if (made) {
      return;
    }
    if (offers.length < vertices) {
      offers = new int[vertices];
    }
    int[] into = offers;
    // This turns negative if any value is negative, as a null vertex is, or is Integer.MAX_VALUE,
    // which stands for a vertex that does not send.
    int refused = 0;
    if (frontier == null) {
      for (int v = 0; v < vertices; v++) {
        into[v] = column[v] ^ flip;
        refused |= column[v] | (column[v] + 1);
      }
    } else {
      Arrays.fill(into, Integer.MAX_VALUE);
      for (int word = 0; word < frontier.length; word++) {
        for (long rest = frontier[word]; rest != 0; rest &= rest - 1) {
          int v = (word << 6) + Long.numberOfTrailingZeros(rest);
          into[v] = column[v] ^ flip;
          refused |= column[v] | (column[v] + 1);
        }
      }
    }
    usable = refused >= 0;
    made = true;
  }
}
