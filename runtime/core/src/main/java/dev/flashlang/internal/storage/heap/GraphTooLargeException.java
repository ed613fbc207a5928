package dev.flashlang.internal.storage.heap;

import java.util.Locale;
import java.util.function.Supplier;

/** Says that a graph is past a limit, or needs a larger heap, and how large. */
public final class GraphTooLargeException extends IllegalStateException {
  private static final long serialVersionUID = 1;
  private static final long MIB = 1L << 20;
  private static final long GIB = 1L << 30;
  private static final double BUILDING_FACTOR = 2.5;

  private GraphTooLargeException(String message) {
    super(message);
  }

  /** Returns the exception for more of something than any heap would help with. */
  public static GraphTooLargeException pastLimit(String things, long limit) {
    return new GraphTooLargeException(
        String.format(Locale.ROOT, "the graph has more than %,d %s, the limit", limit, things));
  }

  /**
   * Runs {@code work}, unless its memory cannot fit, and explains a lack of memory.
   *
   * @param edges the size of the graph, for the message
   * @param bytes the most memory that the graph and the work hold at once
   */
  public static <T> T guard(long edges, long bytes, Supplier<T> work) {
    require(edges, bytes);
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      GraphTooLargeException explained = needsHeap(edges, bytes);
      explained.initCause(e);
      throw explained;
    }
  }

  /** Refuses a graph whose {@code bytes} are more than the whole heap. */
  public static void require(long edges, long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw needsHeap(edges, bytes);
    }
  }

  /** Returns the exception for a graph that holds {@code bytes} at its peak. */
  public static GraphTooLargeException needsHeap(long edges, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    // A collector needs room to work. And if the bytes seemed to fit, other data is in the way.
    long needed = Math.max(bytes + bytes / 4 + 32 * MIB, heap + Math.min(heap, bytes) / 2);
    return withRemedy(String.format(Locale.ROOT, "a graph of %,d edges needs", edges), needed);
  }

  /**
   * Returns the exception for a heap that was full before all of a file had been read.
   *
   * @param shareRead how much of the file had been read, up to 1, or NaN if that is unknown
   */
  public static GraphTooLargeException ranOut(double shareRead, OutOfMemoryError cause) {
    long heap = Runtime.getRuntime().maxMemory();
    // What has been collected is still there while the rows and columns are built from it.
    GraphTooLargeException explained =
        shareRead > 0
            ? withRemedy("the graph needs", (long) (BUILDING_FACTOR * heap / shareRead))
            : withRemedy(
                "the part of the graph read so far needs", (long) (BUILDING_FACTOR * heap));
    explained.initCause(cause);
    return explained;
  }

  private static GraphTooLargeException withRemedy(String need, long bytes) {
    long mebibytes = (bytes + MIB - 1) / MIB;
    return new GraphTooLargeException(
        String.format(
            Locale.ROOT,
            "%s a heap of about %,d MiB, and this one has %,d MiB: start Java with -Xmx%s",
            need,
            mebibytes,
            Runtime.getRuntime().maxMemory() / MIB,
            bytes > 2 * GIB ? (bytes + GIB - 1) / GIB + "g" : mebibytes + "m"));
  }
}
