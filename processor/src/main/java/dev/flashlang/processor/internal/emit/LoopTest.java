package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Builtin;
import dev.flashlang.processor.internal.check.Effects;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Role;
import dev.flashlang.processor.internal.check.Step;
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
record LoopTest(
    AbstractInsnNode iterator, AbstractInsnNode backJump, LabelNode skip, Held closure, Body test) {

  /** Keeps the closure for the loop, or returns {@code null} if the list must be made first. */
  static @Nullable LoopTest start(Context context, Body body, Step where, Held list, Held closure) {
    Body test = ((Operation.Scan) where.operation()).test();
    AbstractInsnNode iterator = body.code().next(where.instruction());
    AbstractInsnNode backJump = iterator == null ? null : backJump(body, iterator);
    if (backJump == null || !isSteady(Effects.of(test), context.wiring())) {
      return null;
    }
    scanIfSetIsNull(context, where, list, closure);
    closure.push(context.asm());
    Held kept = Held.save(context.asm(), closure.shape());
    return new LoopTest(iterator, backJump, new LabelNode(), kept, test);
  }

  /** Emits {@code if (!test(entry)) continue}. */
  void apply(Context context, Held entry) {
    Objects.requireNonNull(BodyWriter.apply(context, closure, test, entry)).push(context.asm());
    context.asm().jump(Opcodes.IFEQ, skip);
  }

  /** With a null set the test may throw, which it must do before the loop's first round. */
  private static void scanIfSetIsNull(Context context, Step where, Held list, Held closure) {
    var scan = (Operation.Scan) where.operation();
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
          Scans.call(context, scan, list, closure);
          Held.save(asm, Objects.requireNonNull(where.result()).shape());
        });
  }

  private static boolean isSteady(Effects test, Wiring wiring) {
    return test.isTotalUnlessSetIsNull()
        && Collections.disjoint(test.readsOn(Role.OWN), wiring.writes())
        && test.readsBeyond(Role.OWN).stream()
            .noneMatch(property -> property.isOnEdge() && wiring.delivery(property) != null);
  }

  /** Returns the end of the loop, if the iterator serves one for-each loop and nothing else. */
  private static @Nullable AbstractInsnNode backJump(Body body, AbstractInsnNode iterator) {
    Code code = body.code();
    Step start = body.step(iterator);
    List<Step> uses =
        code.origins().uses(iterator).stream()
            .map(use -> body.step(use.consumer()))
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
    AbstractInsnNode hasNext = uses.get(0).instruction();
    AbstractInsnNode next = uses.get(1).instruction();
    AbstractInsnNode exit = code.next(hasNext);
    if (exit == null
        || exit.getOpcode() != Opcodes.IFEQ
        || !next.equals(afterLoad(code, exit))
        || code.origins().depth(next) != 1) {
      return null;
    }
    return body.steps().stream()
        .map(Step::instruction)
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
