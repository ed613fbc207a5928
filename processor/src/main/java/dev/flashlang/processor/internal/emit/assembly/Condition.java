package dev.flashlang.processor.internal.emit.assembly;

import org.objectweb.asm.Opcodes;

/** A test of the top of the stack, which takes its operands away. */
public enum Condition {
  /** An {@code int} is zero, or a {@code boolean} false. */
  ZERO(Opcodes.IFEQ, Opcodes.IFNE),
  NOT_ZERO(Opcodes.IFNE, Opcodes.IFEQ),
  NEGATIVE(Opcodes.IFLT, Opcodes.IFGE),
  NOT_NEGATIVE(Opcodes.IFGE, Opcodes.IFLT),
  /** Two {@code int}s are equal. */
  EQUAL(Opcodes.IF_ICMPEQ, Opcodes.IF_ICMPNE),
  NOT_EQUAL(Opcodes.IF_ICMPNE, Opcodes.IF_ICMPEQ),
  /** The deeper of two {@code int}s is the lesser. */
  LESS(Opcodes.IF_ICMPLT, Opcodes.IF_ICMPGE),
  NOT_LESS(Opcodes.IF_ICMPGE, Opcodes.IF_ICMPLT),
  NULL(Opcodes.IFNULL, Opcodes.IFNONNULL);

  private final int jumpIfTrue;
  private final int jumpIfFalse;

  Condition(int jumpIfTrue, int jumpIfFalse) {
    this.jumpIfTrue = jumpIfTrue;
    this.jumpIfFalse = jumpIfFalse;
  }

  /** Returns the test on indexes that replaces a jump on references. The index of null is -1. */
  static Condition onIndexes(int referenceJump) {
    return switch (referenceJump) {
      case Opcodes.IFNULL -> NEGATIVE;
      case Opcodes.IFNONNULL -> NOT_NEGATIVE;
      case Opcodes.IF_ACMPEQ -> EQUAL;
      case Opcodes.IF_ACMPNE -> NOT_EQUAL;
      default -> throw new IllegalArgumentException("no jump on references: " + referenceJump);
    };
  }

  int jumpIfTrue() {
    return jumpIfTrue;
  }

  int jumpIfFalse() {
    return jumpIfFalse;
  }
}
