package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Ends the life of one body's tallies. Before each instruction that may make one, and at the body's
 * end, it frees all that were made since the body began and that no value holds:
 *
 * <pre>{@code
 * workspace.release(mark);
 * workspace.keep(previous);
 * current = workspace.tally(null);
 * }</pre>
 *
 * <p>That includes the tallies of a helper that has thrown, and so has not reached its own end.
 */
final class TallyLifetimes {
  private final OperatorContext context;
  private final Assembler asm;
  private final Body body;
  private final BodyVariables variables;
  private @Nullable Register mark;

  TallyLifetimes(OperatorContext context, Body body, BodyVariables variables) {
    this.context = context;
    this.asm = context.asm();
    this.body = body;
    this.variables = variables;
  }

  /** Notes which tallies belong to the body's callers. */
  void enter() {
    if (body.instructions().stream().anyMatch(this::mayLeaveTally)) {
      asm.load(context.workspace());
      asm.call(RuntimeMethod.WORKSPACE_MARK);
      mark = asm.save(Type.INT_TYPE);
    }
  }

  /**
   * Frees what no variable and no entry of the stack holds, if {@code instruction} may add a tally.
   */
  void freeUnusedBefore(Instruction instruction, Frame<Value> frame) {
    if (mark == null || !mayLeaveTally(instruction)) {
      return;
    }
    release();
    for (int slot = 0; slot < frame.getLocals(); slot++) {
      if (frame.getLocal(slot).holdsTally()) {
        keep(variables.local(slot, frame.getLocal(slot).shape()));
      }
    }
    int deepest = 0;
    while (deepest < frame.getStackSize() && !frame.getStack(deepest).holdsTally()) {
      deepest++;
    }
    var taken = new ArrayDeque<LoweredValue>();
    for (int depth = frame.getStackSize() - 1; depth >= deepest; depth--) {
      taken.push(variables.take(depth, frame.getStack(depth).shape()));
    }
    taken.forEach(this::keep);
    taken.forEach(value -> asm.load(value.main()));
  }

  /** Pushes an empty tally. */
  void make() {
    asm.load(context.workspace());
    asm.constant(null);
    asm.call(RuntimeMethod.WORKSPACE_TALLY);
  }

  /** Frees all of the body's tallies but its result. */
  void leave(@Nullable LoweredValue result) {
    if (mark != null) {
      release();
      if (result != null) {
        keep(result);
      }
    }
  }

  private void release() {
    asm.load(context.workspace(), Objects.requireNonNull(mark));
    asm.call(RuntimeMethod.WORKSPACE_RELEASE);
  }

  private void keep(LoweredValue value) {
    if (value.shape() instanceof Tally) {
      asm.load(context.workspace(), value.main());
      asm.call(RuntimeMethod.WORKSPACE_KEEP);
    } else if (value.shape() instanceof Closure) {
      value.captured().forEach(this::keep);
    }
  }

  /** Returns whether this body may go on after {@code instruction} with more tallies in use. */
  private boolean mayLeaveTally(Instruction instruction) {
    boolean yields = instruction.result() != null && instruction.result().shape() instanceof Tally;
    boolean catches = !body.code().method().tryCatchBlocks.isEmpty();
    return (yields || catches) && makesTally(instruction, new HashSet<>());
  }

  private static boolean makesTally(Instruction instruction, Set<Body> seen) {
    Lowering lowering = instruction.lowering();
    Body callee =
        lowering instanceof Lowering.Call call
            ? call.body()
            : lowering instanceof Lowering.Scan scan ? scan.test() : null;
    return lowering instanceof Lowering.NewTally
        || (callee != null
            && seen.add(callee)
            && callee.instructions().stream().anyMatch(inner -> makesTally(inner, seen)));
  }
}
