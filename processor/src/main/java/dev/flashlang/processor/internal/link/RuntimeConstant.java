package dev.flashlang.processor.internal.link;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * A constant of one of the compiler's enums that stands for a constant of the kernel interface. A
 * test finds every enum that implements this, and holds it against the runtime's.
 */
public interface RuntimeConstant {
  /** Returns the runtime's enum. */
  RuntimeType runtimeEnum();

  /** Returns the name of the constant there. */
  String runtimeName();

  /** Returns a new instruction that pushes the runtime's constant. */
  default FieldInsnNode load() {
    Type owner = runtimeEnum().type();
    return new FieldInsnNode(
        Opcodes.GETSTATIC, owner.getInternalName(), runtimeName(), owner.getDescriptor());
  }
}
