package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Builtin;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.WriteTargets;
import dev.flashlang.processor.internal.read.Code;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * Turns {@code for (w : list.where(test)) body} into {@code for (w : list) if (test(w)) body},
 * where nothing can tell the two apart: the test is total, and the body cannot change its answer.
 *
 * @param iterator the call that starts the loop
 * @param backJump the jump that closes it, before which {@code skip} must be placed
 */
record ForEachFilter(
    AbstractInsnNode iterator,
    AbstractInsnNode backJump,
    LabelNode skip,
    LoweredValue closure,
    Body test) {

  /** Keeps the closure for the loop, or returns {@code null} if the list must be made first. */
  static @Nullable ForEachFilter start(
      OperatorContext context,
      Body body,
      Instruction where,
      LoweredValue list,
      LoweredValue closure) {
    Body test = ((Lowering.Scan) where.lowering()).test();
    AbstractInsnNode iterator = body.code().next(where.node());
    AbstractInsnNode backJump = iterator == null ? null : backJump(body, iterator);
    if (backJump == null || !isSteady(Effects.of(test), context.writeTargets())) {
      return null;
    }
    scanIfSetIsNull(context, where, list, closure);
    closure.push(context.asm());
    LoweredValue kept = LoweredValue.save(context.asm(), closure.shape());
    return new ForEachFilter(iterator, backJump, new LabelNode(), kept, test);
  }

  /** Emits {@code if (!test(entry)) continue}. */
  void apply(OperatorContext context, LoweredValue entry) {
    Objects.requireNonNull(BodyWriter.apply(context, closure, test, entry)).push(context.asm());
    context.asm().jump(Opcodes.IFEQ, skip);
  }

  /** With a null set the test may throw, which it must do before the loop's first round. */
  private static void scanIfSetIsNull(
      OperatorContext context, Instruction where, LoweredValue list, LoweredValue closure) {
    var scan = (Lowering.Scan) where.lowering();
    Effects test = Effects.of(scan.test());
    if (test.isTotal()) {
      return;
    }
    Assembler asm = context.asm();
    asm.block(
        end -> {
          asm.block(
              isNull -> {
                context.jumpIfSetIsNull(test, isNull);
                asm.jump(Opcodes.GOTO, end);
              });
          ScanWriter.call(context, scan, list, closure);
          LoweredValue.save(asm, Objects.requireNonNull(where.result()).shape());
        });
  }

  private static boolean isSteady(Effects test, WriteTargets writeTargets) {
    return test.isTotalUnlessSetIsNull()
        && Collections.disjoint(test.readsOn(VertexRole.OWN), writeTargets.writes())
        && test.readsBeyond(VertexRole.OWN).stream()
            .noneMatch(property -> property.isOnEdge() && writeTargets.delivery(property) != null);
  }

  /** Returns the end of the loop, if the iterator serves one for-each loop and nothing else. */
  private static @Nullable AbstractInsnNode backJump(Body body, AbstractInsnNode iterator) {
    Code code = body.code();
    Instruction start = body.instruction(iterator);
    List<Instruction> uses =
        code.origins().uses(iterator).stream()
            .map(use -> body.instruction(use.consumer()))
            .filter(Objects::nonNull)
            .toList();
    if (start == null
        || !code.method().tryCatchBlocks.isEmpty()
        || !start.is(Builtin.ITERATOR)
        || uses.size() != 2
        || !uses.get(0).is(Builtin.HAS_NEXT)
        || !uses.get(1).is(Builtin.NEXT)) {
      return null;
    }
    AbstractInsnNode hasNext = uses.get(0).node();
    AbstractInsnNode next = uses.get(1).node();
    AbstractInsnNode exit = code.next(hasNext);
    if (exit == null
        || exit.getOpcode() != Opcodes.IFEQ
        || !next.equals(afterLoad(code, exit))
        || code.origins().depth(next) != 1) {
      return null;
    }
    return body.instructions().stream()
        .map(Instruction::node)
        .filter(jump -> jump.getOpcode() == Opcodes.GOTO && code.jumpsBack(jump))
        .filter(jump -> hasNext.equals(afterLoad(code, ((JumpInsnNode) jump).label)))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** Returns what follows the load of a variable that comes straight after {@code node}. */
  private static @Nullable AbstractInsnNode afterLoad(Code code, AbstractInsnNode node) {
    AbstractInsnNode load = code.next(node);
    return load == null || load.getOpcode() != Opcodes.ALOAD ? null : code.next(load);
  }
}
