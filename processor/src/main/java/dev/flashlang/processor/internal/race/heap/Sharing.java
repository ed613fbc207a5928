package dev.flashlang.processor.internal.race.heap;

/** Who can reach an object, as far as the way in which a reference was obtained tells. */
public enum Sharing {
  /** Only the call that made it. */
  PRIVATE,
  /** Every call on one thread: it came out of a {@code ThreadLocal}. */
  PER_THREAD,
  /** It came out of a property of the vertex that the call owns. Other vertices may hold it too. */
  OWN_PROPERTY,
  /** Every worker: it was captured, or came out of a static field or a property. */
  SHARED,
  /**
   * Every worker, but it came out of a private object or other code, which may give a private one
   * instead.
   */
  HELD,
  /** Nobody knows: it came from code that was not followed. */
  UNKNOWN;

  /** Returns whether another worker may reach the object. */
  public boolean reachesOtherWorkers() {
    return this != PRIVATE && this != PER_THREAD;
  }

  /** Returns the sharing of a reference that was {@code stored} in an object with this one. */
  Sharing ofPart(Sharing stored) {
    if (reachesOtherWorkers()) {
      return this;
    }
    return switch (stored) {
      case PRIVATE -> this;
      case SHARED -> HELD;
      case PER_THREAD, OWN_PROPERTY, HELD, UNKNOWN -> stored;
    };
  }
}
