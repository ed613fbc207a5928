package dev.flashlang.processor.internal.emit;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;

/**
 * Where a kernel is, for the engine to learn when it throws. Only phases that can throw are
 * numbered. After a failure the engine runs the kernel on the remaining vertices with a limit on
 * those numbers, to see whether an earlier operator fails too.
 */
final class Position {
  private final Context context;
  private final Assembler asm;
  private final Register index;
  private final Register vertex;
  private final Register phase;
  private final boolean reportsEachPhase;
  private int phases = 1;

  /**
   * Emits the variables.
   *
   * @param index the position in the batch
   * @param reportsEachPhase whether the engine must also know the phase when the kernel polls
   */
  Position(Context context, Register index, boolean reportsEachPhase) {
    this.context = context;
    this.asm = context.asm();
    this.index = index;
    this.reportsEachPhase = reportsEachPhase;
    vertex = asm.variable(-1);
    phase = asm.variable(0);
  }

  /** Emits the start of a vertex of the batch. */
  void start(Register own) {
    blame(own);
    enter(0);
  }

  /** Makes {@code culprit} the vertex that an exception names. */
  void blame(Register culprit) {
    asm.load(culprit);
    asm.store(vertex);
  }

  /** Emits {@code if (++phase >= frame.phaseLimit()) drop}. */
  void enterNextPhase(LabelNode drop) {
    asm.push(phases);
    asm.load(context.fetch("int Frame.phaseLimit()"));
    asm.jump(Opcodes.IF_ICMPGE, drop);
    enter(phases++);
  }

  /** Emits the report of an exception that is leaving the kernel. */
  void reportFailure() {
    asm.load(context.frame(), vertex);
    asm.call("void Frame.failedAt(int)");
    report();
  }

  private void enter(int number) {
    asm.set(phase, number);
    if (reportsEachPhase) {
      report();
    }
  }

  private void report() {
    asm.load(context.frame(), phase, index);
    asm.call("void Frame.locate(int, int)");
  }
}
