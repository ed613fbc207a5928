package dev.flashlang.internal.profile;

import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Stage;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Records the stages that one thread runs, and for how long it shares its work. */
public final class Recorder implements AutoCloseable {
  private static final ThreadLocal<@Nullable Recorder> CURRENT = new ThreadLocal<>();

  /** How many threads record, so that the others need not look for a recorder. */
  private static final AtomicInteger OPEN = new AtomicInteger();

  private final @Nullable Recorder outer = CURRENT.get();
  private final IdentityHashMap<Stage, StageRecord> byStage = new IdentityHashMap<>();
  private final List<StageRecord> records = new ArrayList<>();
  private long sharedNanos;
  private int sharingDepth;
  private long sharingStart;
  private @Nullable StageRecord running;
  private long stageStart;
  private long sharedAtStageStart;

  /**
   * Starts to record on the current thread. A recorder that was open there pauses until the end.
   */
  public Recorder() {
    OPEN.incrementAndGet();
    CURRENT.set(this);
  }

  /** Returns the recorder of the current thread, unless that is inside a shared pass. */
  public static @Nullable Recorder current() {
    Recorder recorder = OPEN.get() == 0 ? null : CURRENT.get();
    return recorder == null || recorder.sharingDepth > 0 ? null : recorder;
  }

  /** Returns the record of the stage that the current thread is in, if it records. */
  public static @Nullable StageRecord stage() {
    Recorder recorder = current();
    return recorder == null ? null : recorder.running;
  }

  /** Notes how the current thread's stage runs, if it records. */
  public static void note(Traversal traversal) {
    StageRecord stage = stage();
    if (stage != null) {
      stage.traversals.merge(traversal, 1L, Long::sum);
    }
  }

  /** Starts a stage. Returns false if one is running, to which this one's time then belongs. */
  public boolean enter(Program program, Stage stage) {
    if (running != null) {
      return false;
    }
    StageRecord record = byStage.get(stage);
    if (record == null) {
      record = new StageRecord(stage.source(), numberOf(program, stage));
      byStage.put(stage, record);
      records.add(record);
    }
    running = record;
    sharedAtStageStart = sharedNanos;
    stageStart = System.nanoTime();
    return true;
  }

  /** Ends the stage that {@link #enter} has started. */
  public void leave() {
    StageRecord record = Objects.requireNonNull(running);
    record.nanos += System.nanoTime() - stageStart;
    record.sharedNanos += sharedNanos - sharedAtStageStart;
    record.calls++;
    running = null;
  }

  /** Starts work that other threads may join. */
  public void startSharing() {
    sharingDepth++;
    sharingStart = System.nanoTime();
  }

  public void stopSharing() {
    sharingDepth--;
    sharedNanos += System.nanoTime() - sharingStart;
  }

  /** Returns the stages in the order in which they first ran. */
  public List<StageRecord> stages() {
    return List.copyOf(records);
  }

  public long sharedNanos() {
    return sharedNanos;
  }

  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
      outer.sharedNanos += sharedNanos;
    }
    OPEN.decrementAndGet();
  }

  @SuppressWarnings("ReferenceEquality") // two stages may be described alike
  private static int numberOf(Program program, Stage stage) {
    int number = 0;
    for (Chain chain : program.chains()) {
      for (Stage each : chain.stages()) {
        number++;
        if (each == stage) {
          return number;
        }
      }
    }
    throw new IllegalArgumentException("the stage is not of this program");
  }
}
