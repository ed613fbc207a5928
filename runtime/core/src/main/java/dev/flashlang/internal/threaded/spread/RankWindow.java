package dev.flashlang.internal.threaded.spread;

/**
 * Which ranks the bins of a spread stand for, and how many bins one step takes.
 *
 * <p>A narrow step wastes time on barriers, and a wide one on vertices that send too early and must
 * send again. So the width follows the work: it doubles after a light step and halves after a heavy
 * one. Only the caller changes it, between steps.
 */
final class RankWindow {
  /** The edges and vertices that a step should have at least, and at most for one worker. */
  private static final int LEAST_WORK = 2000;

  private static final int WORK = 5000;

  /** A step that visits much more than this for each pending vertex runs too far ahead. */
  private static final int WORK_FOR_EACH_PENDING = 3;

  /** A step should also take this share of all that is pending, which pays for sorting that. */
  private static final int PENDING_FOR_EACH_WORK = 64;

  /** The log of how many bins a step takes when the bins are new, and of the most that it takes. */
  private static final int USUAL_BINS = 2;

  private static final int MOST_BINS = 5;
  private static final int BIN_BITS = Integer.numberOfTrailingZeros(PendingQueue.BEYOND);

  /** The lowest rank of bin 0. */
  private long base = Long.MIN_VALUE;

  /** The logs of the widths of a bin and of a step. */
  private int binBits;

  private int stepBits;

  /** The bins of the running step. */
  private int first;

  private int limit;

  /** Returns the bin of a rank, or -1 if it is better than those of the running step. */
  int bin(long rank) {
    long bin = (rank - base) >>> binBits;
    if (rank < base || (bin >= 0 && bin < first)) {
      return -1;
    }
    return bin >= 0 && bin < PendingQueue.BEYOND ? (int) bin : PendingQueue.BEYOND;
  }

  int first() {
    return first;
  }

  int limit() {
    return limit;
  }

  /** Returns the work that a step should have. */
  static long wantedWork(int threads, long pending) {
    long usual = Math.min((long) (WORK * Math.sqrt(threads)), WORK_FOR_EACH_PENDING * pending);
    return Math.max(Math.max(LEAST_WORK, usual), pending / PENDING_FOR_EACH_WORK);
  }

  /** Starts a step at a bin. */
  void start(int bin) {
    first = bin;
    limit = Math.min(PendingQueue.BEYOND, bin + (1 << (stepBits - binBits)));
  }

  /**
   * Adapts the width to a step that has ended, and returns whether the bins must be laid anew.
   *
   * @param spread the distance from the best to the worst rank that it has taken
   * @param leftBehind whether anything is pending beyond its bins
   */
  boolean learn(long work, long wanted, long spread, boolean leftBehind, long pending) {
    if (work < wanted / 2 && leftBehind) {
      stepBits = Math.min(Long.SIZE - 1, stepBits + 1);
      return stepBits - binBits > MOST_BINS;
    }
    if (work > wanted && spread != 0) {
      int narrower = Math.min(stepBits, bitsOf(spread)) - 1;
      boolean paysForSorting = work > pending && work > 2 * wanted;
      stepBits = Math.max(0, paysForSorting ? narrower : Math.max(binBits, narrower));
    }
    return stepBits < binBits;
  }

  /** Returns the lowest rank that the running step covers. */
  long floor() {
    return base + ((long) first << binBits);
  }

  /** Lays the bins from {@code least} on, so that they reach at least as far as {@code covered}. */
  void move(long least, long covered) {
    base = least;
    binBits = Math.max(Math.max(0, stepBits - USUAL_BINS), bitsOf(covered - least) - BIN_BITS);
    stepBits = Math.max(stepBits, binBits);
    first = 0;
  }

  private static int bitsOf(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }
}
