package dev.flashlang.processor.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * An expression such as {@code v.a}, {@code v.id()} or {@code e.other().out().size()}, which leads
 * from a captured vertex, edge or list to an ordinary value and has no effect.
 *
 * @param path its instructions after the load of the variable
 */
record CapturedRead(List<AbstractInsnNode> path, Type type) {
  private static final Set<String> READERS =
      Set.of(
          "id", "key", "label", "out", "in", "both", "outE", "inE", "bothE", "src", "dst", "other",
          "weight", "size", "isEmpty", "min", "max");

  /** Returns the read that starts at {@code load}, or {@code null} if the code does more. */
  static @Nullable CapturedRead after(Unit unit, Code code, AbstractInsnNode load) {
    var path = new ArrayList<AbstractInsnNode>();
    for (AbstractInsnNode at = code.next(load); at != null; at = code.next(at)) {
      Type type = result(unit, at);
      if (type == null) {
        return null;
      }
      path.add(at);
      if (!unit.isLowered(type)) {
        return at.getOpcode() == Opcodes.CHECKCAST ? null : new CapturedRead(path, type);
      }
    }
    return null;
  }

  private static @Nullable Type result(Unit unit, AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field) {
      boolean reads = field.getOpcode() == Opcodes.GETFIELD && unit.property(field) != null;
      return reads ? Type.getType(field.desc) : null;
    }
    if (instruction instanceof MethodInsnNode call) {
      boolean reads =
          call.getOpcode() != Opcodes.INVOKESTATIC
              && call.desc.startsWith("()")
              && READERS.contains(call.name)
              && unit.isLowered(Type.getObjectType(call.owner))
              && unit.method(call.owner, call.name, call.desc) == null;
      return reads ? Type.getReturnType(call.desc) : null;
    }
    return instruction.getOpcode() == Opcodes.CHECKCAST
        ? Type.getObjectType(((TypeInsnNode) instruction).desc)
        : null;
  }
}
