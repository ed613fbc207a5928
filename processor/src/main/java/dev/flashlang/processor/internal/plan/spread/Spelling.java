package dev.flashlang.processor.internal.plan.spread;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Shows an instruction to the user, and tells instructions apart. */
final class Spelling {
  private Spelling() {}

  /** Returns roughly its Java, with a {@code %s} for each operand that it shows. */
  static String of(AbstractInsnNode node, int operands) {
    Operation operation = Operation.of(node);
    if (operation != null) {
      return operation.pattern();
    }
    if (node instanceof MethodInsnNode call) {
      boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
      String arguments =
          String.join(
              ", ", Collections.nCopies(Math.max(0, isStatic ? operands : operands - 1), "%s"));
      return (isStatic || operands == 0 ? "" : "%s.") + call.name + "(" + arguments + ")";
    }
    if (node instanceof FieldInsnNode field) {
      return (operands == 0 ? "" : "%s.") + field.name;
    }
    boolean readsArray = node.getOpcode() >= Opcodes.IALOAD && node.getOpcode() <= Opcodes.SALOAD;
    if (readsArray) {
      return "%s[%s]";
    }
    return operands == 0
        ? "..."
        : "a use of " + String.join(" and ", Collections.nCopies(operands, "%s"));
  }

  /**
   * Returns an object that is equal for instructions which compute the same from equal operands.
   */
  static Object identity(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode call) {
      return call.owner + "." + call.name + call.desc;
    }
    if (node instanceof FieldInsnNode field) {
      return List.of(node.getOpcode(), field.owner, field.name);
    }
    if (node instanceof TypeInsnNode type && node.getOpcode() != Opcodes.NEW) {
      return List.of(node.getOpcode(), type.desc);
    }
    if (node instanceof LdcInsnNode constant) {
      return List.of(constant.cst);
    }
    return node instanceof InsnNode ? node.getOpcode() : node;
  }

  /** Returns the number or the {@code null} that an instruction pushes, if it is a constant. */
  static Term.@Nullable Constant constant(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof LdcInsnNode constant && constant.cst instanceof Number number) {
      return new Term.Constant(number);
    }
    if (node instanceof IntInsnNode push && opcode != Opcodes.NEWARRAY) {
      return new Term.Constant(push.operand);
    }
    if (opcode == Opcodes.ACONST_NULL) {
      return new Term.Constant(null);
    }
    List<Number> byOpcode = List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);
    return opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1
        ? new Term.Constant(byOpcode.get(opcode - Opcodes.ICONST_M1))
        : null;
  }
}
