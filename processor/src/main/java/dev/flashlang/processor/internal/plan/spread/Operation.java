package dev.flashlang.processor.internal.plan.spread;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The arithmetic of Java that the proof knows. */
enum Operation {
  ADD("(%s + %s)"),
  SUBTRACT("(%s - %s)"),
  MULTIPLY("(%s * %s)"),
  DIVIDE("(%s / %s)"),
  REMAINDER("(%s %% %s)"),
  NEGATE("-%s"),
  MIN("Math.min(%s, %s)"),
  MAX("Math.max(%s, %s)"),
  AND("(%s & %s)"),
  OR("(%s | %s)"),
  XOR("(%s ^ %s)"),
  SHIFT("(%s shifted by %s)"),
  /** A conversion that keeps the order, and from {@code int} to {@code long} the bits too. */
  WIDEN("%s"),
  /** Rounding a real to a whole real, which keeps the order. */
  ROUND("(rounded) %s"),
  /** A conversion of a real to a whole number, which keeps the order. */
  TRUNCATE("(whole) %s"),
  /** A conversion that drops the upper bits. */
  CUT("(narrow) %s"),
  IS_FINITE("isFinite(%s)"),
  COMPARE("the order of %s and %s");

  private static final Pattern ARITHMETIC_CLASS =
      Pattern.compile("java/lang/(Math|StrictMath|Integer|Long|Float|Double)");

  private final String pattern;

  Operation(String pattern) {
    this.pattern = pattern;
  }

  /** Returns what an instruction computes, if it is known. */
  static @Nullable Operation of(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode call) {
      return call.getOpcode() == Opcodes.INVOKESTATIC
              && ARITHMETIC_CLASS.matcher(call.owner).matches()
          ? ofMethod(call.name)
          : null;
    }
    int opcode = node.getOpcode();
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DNEG) {
      // Each has an opcode for int, long, float and double.
      return List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE)
          .get((opcode - Opcodes.IADD) / 4);
    }
    return switch (opcode) {
      case Opcodes.IAND, Opcodes.LAND -> AND;
      case Opcodes.IOR, Opcodes.LOR -> OR;
      case Opcodes.IXOR, Opcodes.LXOR -> XOR;
      case Opcodes.ISHL, Opcodes.LSHL, Opcodes.ISHR, Opcodes.LSHR, Opcodes.IUSHR, Opcodes.LUSHR ->
          SHIFT;
      case Opcodes.I2L,
          Opcodes.I2F,
          Opcodes.I2D,
          Opcodes.L2F,
          Opcodes.L2D,
          Opcodes.F2D,
          Opcodes.D2F ->
          WIDEN;
      case Opcodes.F2I, Opcodes.F2L, Opcodes.D2I, Opcodes.D2L -> TRUNCATE;
      case Opcodes.L2I, Opcodes.I2B, Opcodes.I2C, Opcodes.I2S -> CUT;
      case Opcodes.LCMP, Opcodes.FCMPL, Opcodes.FCMPG, Opcodes.DCMPL, Opcodes.DCMPG -> COMPARE;
      default -> null;
    };
  }

  String pattern() {
    return pattern;
  }

  /** Returns whether swapping the operands changes nothing. */
  boolean commutes() {
    return Set.of(ADD, MULTIPLY, MIN, MAX, AND, OR, XOR).contains(this);
  }

  private static @Nullable Operation ofMethod(String name) {
    return switch (name) {
      case "min" -> MIN;
      case "max" -> MAX;
      case "addExact", "sum" -> ADD;
      case "subtractExact" -> SUBTRACT;
      case "multiplyExact" -> MULTIPLY;
      case "ceil", "floor", "rint" -> ROUND;
      case "round" -> TRUNCATE;
      case "isFinite" -> IS_FINITE;
      case "compare" -> COMPARE;
      default -> null;
    };
  }
}
