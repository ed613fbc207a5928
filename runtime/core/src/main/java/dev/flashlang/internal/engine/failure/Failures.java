package dev.flashlang.internal.engine.failure;

import dev.flashlang.internal.text.Text;
import java.util.concurrent.CancellationException;

/** The exceptions that reach the caller of an operator. */
public final class Failures {
  private Failures() {}

  /** Throws if the calling thread is interrupted, and leaves it so. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  /** Returns the exception for an interrupted run. */
  public static CancellationException cancelled() {
    return new CancellationException("the run was cancelled: its thread was interrupted");
  }

  /**
   * Throws {@code thrown} so that it names a vertex: as a copy with the vertex in its message, or,
   * if no copy would be faithful, itself with the vertex in a suppressed exception.
   *
   * @return nothing, so that a call can stand in a throw statement
   */
  public static RuntimeException at(String key, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      throw unchanged(thrown);
    }
    String place = "at vertex " + Text.printable(key);
    String message = thrown.getMessage() == null ? place : thrown.getMessage() + " (" + place + ")";
    boolean unchecked = thrown instanceof RuntimeException || thrown instanceof Error;
    Throwable copy = unchecked ? ExceptionCopies.withMessage(thrown, message) : null;
    if (copy == null) {
      Place.attach(thrown, place);
    }
    throw unchanged(copy == null ? thrown : copy);
  }

  /**
   * Throws {@code thrown}, even if it is checked: the user's code has thrown it without saying so.
   *
   * @return nothing, so that a call can stand in a throw statement
   */
  @SuppressWarnings("unchecked") // the cast is erased, and only hides the class from javac
  public static <T extends Throwable> RuntimeException unchanged(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** The suppressed exception that names a vertex. */
  private static final class Place extends RuntimeException {
    private static final long serialVersionUID = 1;

    private volatile String place;

    private Place(String place) {
      super(null, null, false, false);
      this.place = place;
    }

    /** An exception that is thrown again and again names only the last vertex. */
    static synchronized void attach(Throwable thrown, String place) {
      for (Throwable suppressed : thrown.getSuppressed()) {
        if (suppressed instanceof Place earlier) {
          earlier.place = place;
          return;
        }
      }
      thrown.addSuppressed(new Place(place));
    }

    @Override
    public String getMessage() {
      return place;
    }
  }
}
