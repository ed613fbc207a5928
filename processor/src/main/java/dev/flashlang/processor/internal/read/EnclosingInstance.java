package dev.flashlang.processor.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds the inner classes that never use their enclosing instance. Compilers pass it all the same,
 * as an argument of the constructor, and store it in a field or check it for {@code null}.
 */
public final class EnclosingInstance {
  private final Unit unit;
  private final Set<Origins.Use> seen = new HashSet<>();

  private EnclosingInstance(Unit unit) {
    this.unit = unit;
  }

  /** Returns whether any object of the right class would do as an operand of a constructor. */
  public static boolean isIgnoredBy(Unit unit, MethodInsnNode constructor, int operand) {
    return new EnclosingInstance(unit).isIgnoredBy(constructor, operand);
  }

  private boolean isIgnoredBy(MethodInsnNode constructor, int operand) {
    Code code = unit.method(constructor.owner, constructor.name, constructor.desc);
    if (code == null || !code.isConstructor()) {
      return false;
    }
    int variable = code.parameters().stream().limit(operand).mapToInt(Type::getSize).sum();
    return areIdle(code, code.origins().usesOfParameter(variable));
  }

  private boolean areIdle(Code code, List<Origins.Use> uses) {
    return uses.stream().allMatch(use -> !seen.add(use) || isIdle(code, use));
  }

  private boolean isIdle(Code code, Origins.Use use) {
    AbstractInsnNode consumer = use.consumer();
    if (ApiNames.isNullCheck(consumer)) {
      return areIdle(code, code.origins().uses(consumer));
    }
    if (consumer instanceof FieldInsnNode field) {
      return use.operand() == 1 && field.name.startsWith("this$") && isNeverUsed(field);
    }
    return consumer instanceof MethodInsnNode call && isIgnoredBy(call, use.operand());
  }

  private boolean isNeverUsed(FieldInsnNode field) {
    for (Code code : unit.methods()) {
      for (AbstractInsnNode instruction : code.instructions()) {
        if (instruction.getOpcode() == Opcodes.GETFIELD
            && instruction instanceof FieldInsnNode read
            && read.owner.equals(field.owner)
            && read.name.equals(field.name)
            && !areIdle(code, code.origins().uses(read))) {
          return false;
        }
      }
    }
    return true;
  }
}
