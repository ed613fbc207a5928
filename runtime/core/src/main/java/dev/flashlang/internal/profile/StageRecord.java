package dev.flashlang.internal.profile;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one stage has done so far. Only the thread that runs the driver touches it. */
public final class StageRecord {
  /** The file and line of its first operator. */
  public final String source;

  /** Its number in the program's plan, from 1. */
  public final int number;

  public long calls;
  public long nanos;
  public long sharedNanos;
  public long vertices;
  public long edges;

  /** How often it has run in each way. */
  public final Map<Traversal, Long> traversals = new EnumMap<>(Traversal.class);

  /** Why the first try in place was given up. */
  public @Nullable String objection;

  /** How many tries in place have been given up. */
  public long givenUp;

  StageRecord(String source, int number) {
    this.source = source;
    this.number = number;
  }
}
