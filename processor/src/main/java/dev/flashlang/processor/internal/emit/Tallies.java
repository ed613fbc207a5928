package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.check.Shape.Tally;
import dev.flashlang.processor.internal.check.Step;
import dev.flashlang.processor.internal.check.Value;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Ends the life of one body's tallies. Before each step that may make one, and at the body's end,
 * it frees all that were made since the body began and that no value holds:
 *
 * <pre>{@code
 * workspace.release(mark);
 * workspace.keep(previous);
 * current = workspace.tally(null);
 * }</pre>
 *
 * <p>That includes the tallies of a helper that has thrown, and so has not reached its own end.
 */
final class Tallies {
  private final Context context;
  private final Assembler asm;
  private final Body body;
  private final Variables variables;
  private @Nullable Register mark;

  Tallies(Context context, Body body, Variables variables) {
    this.context = context;
    this.asm = context.asm();
    this.body = body;
    this.variables = variables;
  }

  /** Notes which tallies belong to the body's callers. */
  void enter() {
    if (body.steps().stream().anyMatch(this::mayLeaveTally)) {
      asm.load(context.workspace());
      asm.call("int Workspace.mark()");
      mark = asm.save(Type.INT_TYPE);
    }
  }

  /** Frees what no variable and no entry of the stack holds, if {@code step} may add a tally. */
  void freeUnusedBefore(Step step, Frame<Value> frame) {
    if (mark == null || !mayLeaveTally(step)) {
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
    var taken = new ArrayDeque<Held>();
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
    asm.call("Counter Workspace.tally(Counter)");
  }

  /** Frees all of the body's tallies but its result. */
  void leave(@Nullable Held result) {
    if (mark != null) {
      release();
      if (result != null) {
        keep(result);
      }
    }
  }

  private void release() {
    asm.load(context.workspace(), Objects.requireNonNull(mark));
    asm.call("void Workspace.release(int)");
  }

  private void keep(Held value) {
    if (value.shape() instanceof Tally) {
      asm.load(context.workspace(), value.main());
      asm.call("void Workspace.keep(Counter)");
    } else if (value.shape() instanceof Closure) {
      value.captured().forEach(this::keep);
    }
  }

  /** Returns whether this body may go on after {@code step} with more tallies in use. */
  private boolean mayLeaveTally(Step step) {
    boolean yields = step.result() != null && step.result().shape() instanceof Tally;
    boolean catches = !body.code().method().tryCatchBlocks.isEmpty();
    return (yields || catches) && makesTally(step, new HashSet<>());
  }

  private static boolean makesTally(Step step, Set<Body> seen) {
    Operation operation = step.operation();
    Body callee =
        operation instanceof Operation.Call call
            ? call.body()
            : operation instanceof Operation.Scan scan ? scan.test() : null;
    return operation instanceof Operation.NewTally
        || (callee != null
            && seen.add(callee)
            && callee.steps().stream().anyMatch(inner -> makesTally(inner, seen)));
  }
}
