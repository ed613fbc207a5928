package dev.flashlang.cli.terminal;

import dev.flashlang.ProgressListener;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows how far one load or run has come. One that ends within half a second shows nothing. */
public final class ProgressDisplay implements ProgressListener, AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long FRAME_MILLIS = 100;
  private static final int BAR = 20;

  private final String activity;
  private final StatusLine status;
  private final long started = System.nanoTime();
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile long bytes;
  private volatile long totalBytes = -1;
  private volatile long round;
  private volatile long vertices;

  ProgressDisplay(String activity, StatusLine status) {
    this.activity = activity;
    this.status = status;
  }

  @Override
  public void loaded(long bytes, long total) {
    this.bytes = bytes;
    this.totalBytes = total;
  }

  @Override
  public void ran(long round, long vertices) {
    // Ignore a chain on an empty set, which says nothing of how far the loop has come.
    if (vertices > 0 && (round >= this.round || round == 1)) {
      this.round = round;
      this.vertices = vertices;
    }
  }

  @Override
  public void close() {
    synchronized (status) {
      closed.countDown();
      status.erase();
    }
  }

  void start() {
    var painter = new Thread(this::paint, "flash-progress");
    painter.setDaemon(true);
    painter.start();
  }

  /**
   * Returns the line after so many seconds. Where it does not fit, the name of the activity is
   * shortened.
   */
  String line(double seconds) {
    String figures = figures(seconds) + String.format(Locale.ROOT, "  %.1f s", seconds);
    return TextWidths.cut(activity, Math.max(12, status.width() - figures.length())) + figures;
  }

  private String figures(double seconds) {
    if (round > 0) {
      return String.format(
          Locale.ROOT,
          "  round %,d  %,.1f rounds/s  %,d vertices",
          round,
          round / seconds,
          vertices);
    }
    if (bytes == 0) {
      return "";
    }
    String rate = "  " + ByteSizes.of((long) (bytes / seconds)) + "/s";
    if (totalBytes <= 0) {
      return "  " + ByteSizes.of(bytes) + rate;
    }
    if (bytes >= totalBytes) {
      return "  read " + ByteSizes.of(bytes) + ", building the graph";
    }
    int filled = (int) (BAR * bytes / totalBytes);
    String bar = "#".repeat(filled) + "-".repeat(BAR - filled);
    return "  [" + bar + "] " + 100 * bytes / totalBytes + "%" + rate;
  }

  private void paint() {
    try {
      for (long wait = QUIET_MILLIS;
          !closed.await(wait, TimeUnit.MILLISECONDS);
          wait = FRAME_MILLIS) {
        synchronized (status) {
          if (closed.getCount() > 0) {
            status.draw(line((System.nanoTime() - started) / 1e9));
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
