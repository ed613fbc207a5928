package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.read.Code;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A for-each loop over a list of vertices or edges.
 *
 * @param iterator the call that starts it
 * @param backJump the jump that starts its next round
 */
public record ForEachLoop(AbstractInsnNode iterator, AbstractInsnNode backJump) {
  /**
   * Returns the loop over the list that {@code producer} makes, if the list serves nothing else and
   * skipping an entry is the same as taking the back jump.
   */
  public static @Nullable ForEachLoop over(Body body, Instruction producer) {
    Code code = body.code();
    List<Instruction> onList = exclusiveUses(body, producer);
    if (!code.method().tryCatchBlocks.isEmpty() || !uses(onList, Builtin.ITERATOR)) {
      return null;
    }
    List<Instruction> onIterator = exclusiveUses(body, onList.get(0));
    if (!uses(onIterator, Builtin.HAS_NEXT, Builtin.NEXT)) {
      return null;
    }
    AbstractInsnNode hasNext = onIterator.get(0).node();
    AbstractInsnNode next = onIterator.get(1).node();
    AbstractInsnNode exit = nextComputation(code, hasNext);
    // Nothing may happen in a round before it takes its entry, and no value may wait on the stack.
    if (exit == null
        || exit.getOpcode() != Opcodes.IFEQ
        || !hasNext.equals(code.origins().sole(exit, 0))
        || !next.equals(nextComputation(code, exit))
        || code.origins().depth(next) != 1
        || code.indexOf(next) < code.indexOf(producer.node())) {
      return null;
    }
    return body.instructions().stream()
        .map(Instruction::node)
        .filter(jump -> jump.getOpcode() == Opcodes.GOTO && code.indexOf(jump) > code.indexOf(next))
        .filter(jump -> hasNext.equals(nextComputation(code, Code.targets(jump).get(0))))
        .reduce((earlier, later) -> later)
        .map(jump -> new ForEachLoop(onList.get(0).node(), jump))
        .orElse(null);
  }

  private static List<Instruction> exclusiveUses(Body body, Instruction producer) {
    return body.code().origins().exclusiveUses(producer.node()).stream()
        .map(use -> body.instruction(use.consumer()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns whether the instructions are exactly these builtins, in this order. */
  private static boolean uses(List<Instruction> instructions, Builtin... builtins) {
    return instructions.size() == builtins.length
        && IntStream.range(0, builtins.length).allMatch(i -> instructions.get(i).is(builtins[i]));
  }

  /** Returns the first instruction after {@code node} that does more than load a variable. */
  private static @Nullable AbstractInsnNode nextComputation(Code code, AbstractInsnNode node) {
    AbstractInsnNode at = code.next(node);
    while (at != null && at.getOpcode() >= Opcodes.ILOAD && at.getOpcode() <= Opcodes.ALOAD) {
      at = code.next(at);
    }
    return at;
  }
}
