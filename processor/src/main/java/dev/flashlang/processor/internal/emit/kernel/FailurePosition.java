package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.RuntimeMethod;

/**
 * Where a kernel is, for the engine to learn when it throws. Only passes that can throw are
 * numbered. After a failure the engine runs the kernel on the remaining vertices with a limit on
 * those numbers, to see whether an earlier operator fails too.
 */
final class FailurePosition {
  private final OperatorContext context;
  private final Assembler asm;
  private final Register index;
  private final Register vertex;
  private final Register pass;
  private final boolean reportsEachPass;
  private int passes = 1;

  /**
   * Emits the variables.
   *
   * @param index the position in the batch
   * @param reportsEachPhase whether the engine must also know the pass when the kernel polls
   */
  FailurePosition(OperatorContext context, Register index, boolean reportsEachPass) {
    this.context = context;
    this.asm = context.asm();
    this.index = index;
    this.reportsEachPass = reportsEachPass;
    vertex = asm.variable(-1);
    pass = asm.variable(0);
  }

  /** Emits the start of a vertex of the batch. */
  void start(Register own) {
    attributeTo(own);
    enter(0);
  }

  /** Makes {@code culprit} the vertex that an exception names. */
  void attributeTo(Register responsible) {
    asm.load(responsible);
    asm.store(vertex);
  }

  /** Emits {@code if (++pass >= frame.phaseLimit()) drop}. */
  void enterNextPass(Block visit) {
    asm.push(passes);
    asm.load(context.fetch(RuntimeMethod.FRAME_PHASE_LIMIT));
    asm.leaveIf(Condition.NOT_LESS, visit);
    enter(passes++);
  }

  /** Emits the report of an exception that is leaving the kernel. */
  void reportFailure() {
    asm.load(context.frame(), vertex);
    asm.call(RuntimeMethod.FRAME_FAILED_AT);
    report();
  }

  private void enter(int number) {
    asm.set(pass, number);
    if (reportsEachPass) {
      report();
    }
  }

  private void report() {
    asm.load(context.frame(), pass, index);
    asm.call(RuntimeMethod.FRAME_LOCATE);
  }
}
