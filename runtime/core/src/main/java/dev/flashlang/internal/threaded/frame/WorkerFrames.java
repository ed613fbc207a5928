package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.profile.StageRecord;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The frames of one run, by slot. Each is made by its own worker, when that first takes part. */
public final class WorkerFrames {
  private final SharedFrameState frameState;
  private final MessageBuffers buffers;
  private @Nullable WorkerFrame[] frames = new WorkerFrame[1];

  public WorkerFrames(SharedFrameState frameState, MessageBuffers buffers) {
    this.frameState = frameState;
    this.buffers = buffers;
  }

  /** Makes room for {@code slots} workers, before any of them starts. */
  public void reserve(int slots) {
    if (frames.length < slots) {
      frames = Arrays.copyOf(frames, slots);
      buffers.reserve(slots);
    }
  }

  /** Returns the frame of a slot. The calling thread has slot 0. */
  public WorkerFrame of(int slot) {
    WorkerFrame frame = frames[slot];
    if (frame == null) {
      frame = new WorkerFrame(slot, frameState, buffers);
      frames[slot] = frame;
    }
    return frame;
  }

  /** Adds what all kernels have visited so far to a stage's record, or with -1 takes it away. */
  public void addVisits(StageRecord record, int sign) {
    for (WorkerFrame frame : frames) {
      if (frame != null) {
        record.vertices += sign * frame.vertices;
        record.edges += sign * frame.entries;
      }
    }
  }
}
