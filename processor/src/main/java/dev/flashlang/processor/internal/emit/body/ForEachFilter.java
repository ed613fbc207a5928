package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.ForEachLoop;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Condition;
import dev.flashlang.processor.internal.emit.assembly.CopiedControlFlow;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.WriteTargets;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code for (w : list.where(test)) body} into {@code for (w : list) if (test(w)) body},
 * where nothing can tell the two apart: the test is total, and the body cannot change its answer.
 */
record ForEachFilter(ForEachLoop loop, LoweredValue closure, Body test) {

  /** Keeps the closure for the loop, or returns {@code null} if the list must be made first. */
  static @Nullable ForEachFilter start(
      OperatorContext context,
      Body body,
      Instruction where,
      LoweredValue list,
      LoweredValue closure) {
    Body test = ((Lowering.Scan) where.lowering()).test();
    ForEachLoop loop = ForEachLoop.over(body, where);
    if (loop == null || !keepsItsAnswer(Effects.of(test), context.writeTargets())) {
      return null;
    }
    scanIfSetIsNull(context, where, list, closure);
    closure.push(context.asm());
    LoweredValue kept = LoweredValue.save(context.asm(), closure.shape());
    return new ForEachFilter(loop, kept, test);
  }

  /** Emits {@code if (!test(entry)) continue}. */
  void apply(OperatorContext context, CopiedControlFlow controlFlow, LoweredValue entry) {
    Objects.requireNonNull(BodyWriter.apply(context, closure, test, entry)).push(context.asm());
    controlFlow.continueIf(Condition.ZERO, loop.backJump());
  }

  /**
   * Runs the whole {@code where} first if a set that its test uses is null. The test may then
   * throw, which must happen before the loop's first round.
   */
  private static void scanIfSetIsNull(
      OperatorContext context, Instruction where, LoweredValue list, LoweredValue closure) {
    var scan = (Lowering.Scan) where.lowering();
    Effects test = Effects.of(scan.test());
    if (test.isTotal()) {
      return;
    }
    Assembler asm = context.asm();
    asm.block(
        block -> {
          asm.block(
              nullTests -> {
                context.leaveIfSetIsNull(test, nullTests);
                asm.leave(block);
              });
          ScanWriter.call(context, scan, list, closure);
          LoweredValue.save(asm, Objects.requireNonNull(where.result()).shape());
        });
  }

  private static boolean keepsItsAnswer(Effects test, WriteTargets writeTargets) {
    return test.isTotalUnlessSetIsNull()
        && Collections.disjoint(test.readsOn(VertexRole.OWN), writeTargets.writes())
        && test.readsBeyond(VertexRole.OWN).stream()
            .noneMatch(property -> property.isOnEdge() && writeTargets.delivery(property) != null);
  }
}
