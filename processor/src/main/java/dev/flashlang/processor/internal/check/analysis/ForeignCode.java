package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Cost;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.read.Unit;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What is known about the JDK, and about instructions that work on ordinary objects. */
final class ForeignCode {
  private static final Pattern QUICK_CLASS =
      Pattern.compile(
          "java/lang/(Math|StrictMath|String|Boolean|Byte|Short|Character|Integer|Long|Float|Double)"
              + "|java/util/Objects");
  private static final Pattern TOTAL_METHOD =
      Pattern.compile("abs|min|max|sqrt|signum|compare|isNaN|isFinite|isInfinite|bitCount");

  private ForeignCode() {}

  /** Returns whether {@code instruction} reads a static field, or a part of a shared object. */
  static boolean yieldsShared(Instruction instruction) {
    int opcode = instruction.node().getOpcode();
    return opcode == Opcodes.GETSTATIC
        || ((opcode == Opcodes.GETFIELD || opcode == Opcodes.AALOAD)
            && instruction.operands().get(0).isShared());
  }

  static Cost cost(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode call) {
      if (!QUICK_CLASS.matcher(call.owner).matches()) {
        return Cost.HEAVY;
      }
      boolean onNumbers = call.getOpcode() == Opcodes.INVOKESTATIC && !call.desc.contains("L");
      return onNumbers && TOTAL_METHOD.matcher(call.name).matches() ? Cost.TOTAL : Cost.LIGHT;
    }
    int opcode = node.getOpcode();
    boolean divides =
        Set.of(Opcodes.IDIV, Opcodes.LDIV, Opcodes.IREM, Opcodes.LREM).contains(opcode);
    boolean computes =
        opcode <= Opcodes.LDC || (opcode >= Opcodes.IADD && opcode <= Opcodes.LOOKUPSWITCH);
    return computes && !divides ? Cost.TOTAL : Cost.LIGHT;
  }

  /** Completes the sentence "a vertex cannot be ...". */
  static String use(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode call) {
      String owner = Unit.simpleName(call.owner);
      return "handed to " + (call.name.equals("<init>") ? "new " + owner : owner + "." + call.name);
    }
    return switch (node.getOpcode()) {
      case Opcodes.INVOKEDYNAMIC -> "joined to a string or matched against a pattern";
      case Opcodes.AASTORE -> "stored in an array or passed as a variable argument";
      case Opcodes.PUTFIELD -> "stored in an object";
      case Opcodes.INSTANCEOF -> "tested with instanceof";
      default -> "used as an object";
    };
  }
}
