package dev.flashlang.internal.text;

import dev.flashlang.Sink;

/** A sink that keeps few rows, and can tell from one number that a row need not be made. */
public interface SelectiveSink extends Sink {
  /** Returns the position of that number in the rows after the last header. */
  int decidingColumn();

  /** Returns false only if it would drop a row with this number, now and later. */
  boolean mayKeep(double number);
}
