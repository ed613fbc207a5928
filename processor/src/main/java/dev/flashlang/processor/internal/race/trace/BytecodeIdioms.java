package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.ValueOrigins;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Recognises the forms that locking, failing, lazy initialisation and accumulation take in
 * bytecode.
 */
final class BytecodeIdioms {

  private static final Set<Integer> EMPTINESS_TESTS =
      Set.of(Opcodes.IFNULL, Opcodes.IFNONNULL, Opcodes.IFEQ, Opcodes.IFNE, Opcodes.LCMP);

  private BytecodeIdioms() {}

  /**
   * Returns whether an instruction is in a synchronized block, or before a finally that unlocks.
   */
  static boolean holdsLock(Code code, AbstractInsnNode instruction) {
    int index = code.indexOf(instruction);
    for (TryCatchBlockNode block : code.method().tryCatchBlocks) {
      boolean covers = code.indexOf(block.start) < index && index < code.indexOf(block.end);
      if (covers && block.type == null && releasesLock(block.handler)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether an assignment is that of {@code if (field == null) field = compute()}, in a
   * method that has no parameter for the value to depend on.
   */
  static boolean initialisesLazily(Code code, FieldInsnNode store) {
    return code.method().desc.startsWith("()")
        && !accumulates(code, store)
        && code.instructions().stream()
            .filter(at -> reads(at, store) && code.indexOf(at) < code.indexOf(store))
            .flatMap(read -> code.origins().uses(read).stream())
            .anyMatch(use -> EMPTINESS_TESTS.contains(use.consumer().getOpcode()));
  }

  /** Returns whether a throw follows an instruction, with no jump between. */
  static boolean leadsToThrow(AbstractInsnNode instruction) {
    AbstractInsnNode at = instruction;
    while (at.getNext() != null && Code.fallsThrough(at) && Code.targets(at).isEmpty()) {
      at = at.getNext();
    }
    return at.getOpcode() == Opcodes.ATHROW;
  }

  /** Returns whether the value that a store writes is computed from what it replaces. */
  static boolean accumulates(Code code, AbstractInsnNode store) {
    Origins origins = code.origins();
    int value = origins.operandCount(store) - 1;
    if (store instanceof FieldInsnNode field) {
      return ValueOrigins.comesFrom(code, store, value, at -> reads(at, field));
    }
    return ValueOrigins.comesFrom(
        code,
        store,
        value,
        at ->
            at.getOpcode() >= Opcodes.IALOAD
                && at.getOpcode() <= Opcodes.SALOAD
                && origins.producers(at, 0).equals(origins.producers(store, 0)));
  }

  private static boolean reads(AbstractInsnNode instruction, FieldInsnNode field) {
    int opcode = instruction.getOpcode();
    return (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC)
        && ((FieldInsnNode) instruction).name.equals(field.name);
  }

  /** Returns whether a handler releases a lock before it throws or jumps away. */
  private static boolean releasesLock(LabelNode handler) {
    for (AbstractInsnNode at = handler; at != null && Code.fallsThrough(at); at = at.getNext()) {
      if (at.getOpcode() == Opcodes.MONITOREXIT
          || (at instanceof MethodInsnNode call && call.name.matches("unlock.*|release"))) {
        return true;
      }
    }
    return false;
  }
}
