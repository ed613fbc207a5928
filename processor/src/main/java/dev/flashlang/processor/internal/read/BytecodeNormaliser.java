package dev.flashlang.processor.internal.read;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * In {@code v -> v.p = x}, ecj keeps the value of the assignment and leaves it on the stack at the
 * return. Without that copy its code is javac's, and an aggregator feeds nothing but its property.
 * Its null check before a bound method reference, {@code getClass()}, becomes javac's too.
 *
 * <p>An edge class may have been rewritten before its program, and loses the guards of its writes.
 */
final class BytecodeNormaliser {
  private BytecodeNormaliser() {}

  static void remove(Code code) {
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
        code.method().instructions.set(call, ApiNames.nullCheck());
      } else if (at instanceof MethodInsnNode guard
          && guard.owner.equals("dev/flashlang/kernel/Intrinsics")
          && guard.name.equals("refuseWrite")) {
        code.method().instructions.remove(guard.getPrevious());
        code.method().instructions.remove(guard);
      }
    }
  }

  private static boolean is(@Nullable AbstractInsnNode instruction, int opcode) {
    return instruction != null && instruction.getOpcode() == opcode;
  }
}
