package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.message.KernelMessages;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Work in numbered chunks. Where order matters, it is the order of their numbers. */
final class Pass {
  final int chunks;

  /** Does the chunk with a given number on a worker's frame. */
  final ObjIntConsumer<WorkerFrame> task;

  /** Roughly how many vertices, edges and messages it handles. */
  final long work;

  final CostEstimate cost;

  /** What its kernels send. */
  final @Nullable KernelMessages outgoing;

  /** Whether any worker but the caller may have taken part. */
  boolean shared;

  /** Whether it may run code that is not the program's, and may be warm already. */
  boolean callsOtherCode;

  /** Whether it may send so much that the messages have to be absorbed in waves. */
  boolean mayFill;

  /** Set once the messages must be absorbed before any more chunks start. */
  volatile boolean full;

  Pass(
      int chunks,
      long work,
      CostEstimate cost,
      @Nullable KernelMessages outgoing,
      ObjIntConsumer<WorkerFrame> task) {
    this.task = task;
    this.chunks = chunks;
    this.work = work;
    this.cost = cost;
    this.outgoing = outgoing;
  }
}
