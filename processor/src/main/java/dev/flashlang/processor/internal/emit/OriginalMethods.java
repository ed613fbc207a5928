package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.Unit;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tidies the user's own methods once the kernels hold copies of them. */
final class OriginalMethods {
  private OriginalMethods() {}

  /**
   * Makes a helper that assigns a property fail when other code calls it on a snapshot, and returns
   * whether there is one.
   */
  static boolean guardWrites(Unit unit) {
    boolean guarded = false;
    for (MethodNode method : unit.main().methods) {
      if (method.name.equals("<init>") || method.name.startsWith(AddedMethods.PREFIX)) {
        continue;
      }
      for (AbstractInsnNode node : method.instructions.toArray()) {
        if (node.getOpcode() == Opcodes.PUTFIELD
            && node instanceof FieldInsnNode field
            && unit.hasProperties(field.owner)) {
          Assembler asm = Assembler.fragment();
          asm.constant(field.name);
          asm.call(RuntimeMethod.INTRINSICS_REFUSE_WRITE);
          method.instructions.insertBefore(field, asm.finish());
          guarded = true;
        }
      }
    }
    return guarded;
  }
}
