package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Block;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.RuntimeMethod;

/**
 * Tracks the vertex and the operator that a kernel is at, and tells the engine if it throws. Only
 * operators that can throw are numbered, and the kernel interface calls such a number a phase.
 * After a failure the engine runs the kernel on the remaining vertices with a limit on those
 * numbers, to see whether an earlier operator fails too.
 */
final class FailurePosition {
  private final OperatorContext context;
  private final Assembler asm;
  private final Register index;
  private final Register vertex;
  private final Register operator;
  private final boolean reportsEachOperator;
  private int operators = 1;

  /**
   * Emits the variables.
   *
   * @param index the position in the batch
   * @param reportsEachOperator whether the engine must also know the operator when the kernel polls
   */
  FailurePosition(OperatorContext context, Register index, boolean reportsEachOperator) {
    this.context = context;
    this.asm = context.asm();
    this.index = index;
    this.reportsEachOperator = reportsEachOperator;
    vertex = asm.variable(-1);
    operator = asm.variable(0);
  }

  /** Emits the start of a vertex of the batch. */
  void start(Register own) {
    attributeTo(own);
    operators = 1;
    enter(0);
  }

  /** Makes {@code responsible} the vertex that an exception names. */
  void attributeTo(Register responsible) {
    asm.load(responsible);
    asm.store(vertex);
  }

  /** Emits {@code if (++operator >= frame.phaseLimit()) continue}. */
  void enterNextOperator(Block visit) {
    asm.push(operators);
    asm.load(context.fetch(RuntimeMethod.FRAME_PHASE_LIMIT));
    asm.leaveIf(Condition.NOT_LESS, visit);
    enter(operators++);
  }

  /** Emits the report of an exception that is leaving the kernel. */
  void reportFailure() {
    asm.load(context.frame(), vertex);
    asm.call(RuntimeMethod.FRAME_FAILED_AT);
    report();
  }

  private void enter(int number) {
    asm.set(operator, number);
    if (reportsEachOperator) {
      report();
    }
  }

  private void report() {
    asm.load(context.frame(), operator, index);
    asm.call(RuntimeMethod.FRAME_LOCATE);
  }
}
