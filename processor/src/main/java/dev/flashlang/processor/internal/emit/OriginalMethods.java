package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Nest;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tidies the user's own methods once the kernels hold copies of them. */
final class OriginalMethods {
  private OriginalMethods() {}

  /**
   * Removes the private methods that only operators ran, since coverage tools would miss their
   * lines. If a nestmate cannot be read, that leaves only the bodies of lambdas to remove.
   */
  static void removeUnused(Unit unit, Set<Code> inside) {
    Optional<List<MethodNode>> nestmates = Nest.otherMethods(unit);
    Set<MethodNode> unused =
        inside.stream()
            .filter(code -> code.owner().equals(unit.name()))
            .filter(code -> nestmates.isPresent() || code.isSynthetic())
            .map(Code::method)
            .filter(method -> (method.access & Opcodes.ACC_PRIVATE) != 0)
            .collect(Collectors.toSet());
    var waiting = new ArrayDeque<>(nestmates.orElse(List.of()));
    unit.main().methods.stream().filter(method -> !unused.contains(method)).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      for (AbstractInsnNode node : waiting.pop().instructions) {
        Code callee = callee(unit, node);
        if (callee != null && unused.remove(callee.method())) {
          waiting.add(callee.method());
        }
      }
    }
    unit.main().methods.removeAll(unused);
  }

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

  private static @Nullable Code callee(Unit unit, AbstractInsnNode node) {
    if (Lambdas.isLambda(node)) {
      Handle target = Lambdas.target((InvokeDynamicInsnNode) node);
      return unit.method(target.getOwner(), target.getName(), target.getDesc());
    }
    return node instanceof MethodInsnNode call
        ? unit.method(call.owner, call.name, call.desc)
        : null;
  }
}
