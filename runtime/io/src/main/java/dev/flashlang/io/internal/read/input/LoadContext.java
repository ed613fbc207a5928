package dev.flashlang.io.internal.read.input;

import java.util.HashSet;
import java.util.Set;

/** What the files of one load share: the options, the notices and the progress. */
public final class LoadContext {
  private static final int MOST_NOTICES = 20;

  private final ReadOptions options;
  private final boolean undirected;
  private final Set<String> noticed = new HashSet<>();
  private long total = -1;
  private long done;
  private long reported;

  /** Starts a load, whose result has no direction if the user or a file beside it says so. */
  public LoadContext(ReadOptions options, boolean undirected) {
    this.options = options;
    this.undirected = undirected;
  }

  /** Returns whether the result loses whatever direction the file gives its edges. */
  public boolean wantsUndirected() {
    return undirected;
  }

  /** Returns what the user asked for. */
  public ReadOptions options() {
    return options;
  }

  /** Reports what was skipped or assumed, once, even if the file is read twice. */
  public void notice(String file, long line, String text) {
    if (noticed.size() > MOST_NOTICES) {
      return;
    }
    String notice = file + (line > 0 ? ":" + line : "") + ": " + text;
    if (!noticed.add(notice)) {
      return;
    }
    String shown = noticed.size() > MOST_NOTICES ? notice + " (no more notices follow)" : notice;
    if (options.notices != null) {
      options.notices.accept(shown);
    } else {
      System.getLogger("dev.flashlang.io").log(System.Logger.Level.WARNING, shown);
    }
  }

  /**
   * Starts a pass over {@code bytes} bytes, or -1 if the size is unknown. A second pass reports no
   * progress until it has overtaken the first.
   */
  public void startPass(long bytes) {
    total = bytes;
    done = 0;
  }

  /** Returns how much of the input has been read, from 0 to 1, or NaN if its size is unknown. */
  public double shareRead() {
    return total > 0 ? Math.min(1, (double) done / total) : Double.NaN;
  }

  /** Reports progress for a reader that goes around {@link InputFile#bytes}. */
  public void advanceTo(long position) {
    advance(Math.max(0, position - done));
  }

  void advance(long bytes) {
    done += bytes;
    long position = total < 0 ? done : Math.min(done, total);
    if (position > reported) {
      reported = position;
      options.listener.loaded(position, total);
    }
  }
}
