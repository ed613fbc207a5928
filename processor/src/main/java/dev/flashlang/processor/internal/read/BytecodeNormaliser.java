package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Gives a method the form in which javac writes it, so that the later steps need to know only that.
 *
 * <ul>
 *   <li>In {@code v -> v.p = x}, ecj copies the assigned value and leaves the copy on the stack.
 *       The copy is removed, so that an aggregator's result goes only to its property.
 *   <li>Before a bound method reference, ecj checks for null with {@code getClass()}. That becomes
 *       {@code Objects.requireNonNull}.
 *   <li>An edge class may have been rewritten before its program is read. The calls that then guard
 *       its writes are removed.
 * </ul>
 */
final class BytecodeNormaliser {
  private BytecodeNormaliser() {}

  static void normalise(Code code) {
    for (AbstractInsnNode at : code.instructions()) {
      if (is(at, Opcodes.DUP_X1) || is(at, Opcodes.DUP2_X1)) {
        AbstractInsnNode store = code.next(at);
        if (store != null && is(store, Opcodes.PUTFIELD) && is(code.next(store), Opcodes.RETURN)) {
          code.method().instructions.remove(at);
        }
      } else if (at instanceof MethodInsnNode call
          && call.name.equals("getClass")
          && call.owner.equals(ApiNames.OBJECT)
          && is(code.next(call), Opcodes.POP)) {
        code.method().instructions.set(call, RuntimeMethod.OBJECTS_REQUIRE_NON_NULL.call());
      } else if (RuntimeMethod.INTRINSICS_REFUSE_WRITE.isCalledBy(at)) {
        AbstractInsnNode propertyName = code.origins().sole(at, 0);
        code.method().instructions.remove(Objects.requireNonNull(propertyName));
        code.method().instructions.remove(at);
      }
    }
  }

  private static boolean is(@Nullable AbstractInsnNode instruction, int opcode) {
    return instruction != null && instruction.getOpcode() == opcode;
  }
}
