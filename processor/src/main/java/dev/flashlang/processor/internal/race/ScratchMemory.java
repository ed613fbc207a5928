package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.read.Code;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * Tells whether a call leaves nothing in a {@code ThreadLocal}'s object for the next to build on.
 */
final class ScratchMemory {
  private ScratchMemory() {}

  /**
   * Returns whether {@code reset} runs before {@code use} on every path, or after it on every one.
   */
  static boolean isAlwaysReset(HeapObject.Place use, HeapObject.Place reset) {
    Invocation above = use.invocation();
    while (above != null && ControlFlow.leadingTo(reset, above) == null) {
      above = above.caller();
    }
    if (above == null || !above.context().isInOperator()) {
      return false;
    }
    Code code = above.code();
    AbstractInsnNode using = Objects.requireNonNull(ControlFlow.leadingTo(use, above));
    AbstractInsnNode resetting =
        startOfLoop(code, Objects.requireNonNull(ControlFlow.leadingTo(reset, above)), using);
    boolean isBefore =
        !ControlFlow.reaches(code.method().instructions.getFirst(), using, resetting);
    return isBefore
        || code.instructions().stream()
            .filter(at -> at.getOpcode() >= Opcodes.IRETURN && at.getOpcode() <= Opcodes.RETURN)
            .noneMatch(exit -> ControlFlow.reaches(using, exit, resetting));
  }

  /**
   * Returns the head of the outermost loop around {@code reset} that does not hold {@code use}, or
   * else {@code reset}. Such a loop counts as the reset, although it may run for no round.
   */
  private static AbstractInsnNode startOfLoop(
      Code code, AbstractInsnNode reset, AbstractInsnNode use) {
    AbstractInsnNode start = reset;
    for (AbstractInsnNode jump : code.instructions()) {
      if (code.jumpsBack(jump)) {
        LabelNode head = Code.targets(jump).get(0);
        if (isBetween(code, head, start, jump) && !isBetween(code, head, use, jump)) {
          start = head;
        }
      }
    }
    return start;
  }

  private static boolean isBetween(
      Code code, AbstractInsnNode first, AbstractInsnNode middle, AbstractInsnNode last) {
    return code.indexOf(first) <= code.indexOf(middle)
        && code.indexOf(middle) <= code.indexOf(last);
  }
}
