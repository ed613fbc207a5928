package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;

/** How an aggregate changes the old value of its property. */
public enum Update {
  LOWER,
  RAISE,
  ADD,
  SUBTRACT,
  CLEAR_BITS,
  SET_BITS;

  /** Returns whether the same message changes nothing a second time, so that a spread can end. */
  public boolean converges() {
    return this != ADD && this != SUBTRACT;
  }

  /** Returns the instruction that makes the new value of the old one and the aggregate. */
  public AbstractInsnNode combine(Type type) {
    return switch (this) {
      case LOWER -> RuntimeMethod.ofMath("min", type).call();
      case RAISE -> RuntimeMethod.ofMath("max", type).call();
      case ADD -> new InsnNode(type.getOpcode(Opcodes.IADD));
      case SUBTRACT -> new InsnNode(type.getOpcode(Opcodes.ISUB));
      case CLEAR_BITS -> new InsnNode(type.getOpcode(Opcodes.IAND));
      case SET_BITS -> new InsnNode(type.getOpcode(Opcodes.IOR));
    };
  }
}
